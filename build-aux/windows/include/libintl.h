/* Stands in for gettext's header in the compile check; the host's belongs to its C library. */
#pragma once

#define PS_KEEPS_FORMAT(n) __attribute__ ((format_arg (n)))

char *dgettext (const char *domain, const char *text) PS_KEEPS_FORMAT (2);
char *ngettext (const char *one, const char *many, unsigned long count) PS_KEEPS_FORMAT (1)
    PS_KEEPS_FORMAT (2);
char *dngettext (const char *domain, const char *one, const char *many, unsigned long count)
    PS_KEEPS_FORMAT (2) PS_KEEPS_FORMAT (3);
char *textdomain (const char *domain);
char *bindtextdomain (const char *domain, const char *folder);
char *bind_textdomain_codeset (const char *domain, const char *codeset);

/* Meson links a call to it to find the library. */
static inline PS_KEEPS_FORMAT (1) char *gettext (const char *text) { return (char *) text; }
