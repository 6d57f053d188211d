# build-aux/update-po makes the template and merges it into the translations.
if import('fs').read('LINGUAS').strip().contains('\n')
  i18n.gettext('panelsmith')
endif
