# Adds to gtk_sources, and to gtk_deps if need be.
gtk_sources += files('session.c', 'session-worker.c')
gtk_sources += files('device-pane.c')
