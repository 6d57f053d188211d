# Adds to gtk_sources, and to gtk_deps if need be.
gtk_sources += files('assets-page.c')
