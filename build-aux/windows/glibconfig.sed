# Rewrites a 64-bit Linux glibconfig.h for Win64, where long has 32 bits.
s/^typedef \(signed\|unsigned\) long /typedef \1 long long /
s/val##L)/val##LL)/
s/val##UL)/val##ULL)/
s/"l\([iu]\?\)"$/"ll\1"/
s/\(GLIB_SIZEOF_LONG *\)8/\14/
s/\(define G_MAXSIZE\s*\).*/\1G_MAXUINT64/
s/\(define G_M..\)SSIZE\s.*/\1SSIZE G_@INT64/
/G_MINSSIZE/s/@/MIN/
/G_MAXSSIZE/s/@/MAX/
/POINTER/s/(glong)/(gint64)/
/POINTER/s/(gulong)/(guint64)/
/LONG_TO_/s/INT64/INT32/
s/^#define G_OS_UNIX$/#define G_OS_WIN32\n#define G_PLATFORM_WIN32/
s/G_THREADS_IMPL_POSIX/G_THREADS_IMPL_WIN32/
s/^typedef int GPid;/typedef void *GPid;/
s/\(G_PID_FORMAT \).*/\1"p"/
s/\(G_MODULE_SUFFIX \).*/\1"dll"/
s/\(G_DIR_SEPARATOR \).*/\1'\\\\'/
s/\(G_DIR_SEPARATOR_S \).*/\1"\\\\"/
/G_SEARCHPATH_SEPARATOR/s/:/;/
/GLIB_HAVE_ALLOCA_H/d
/GLIB_USING_SYSTEM_PRINTF/d
/G_VA_COPY_AS_ARRAY/d
/define G_HAVE_GNUC_VISIBILITY/d
