// Turns each source field into an editor, and keeps its draft in this browser. Without scripts the fields work too.
(() => {
  'use strict';
  const form = document.querySelector('form[data-drafts]');
  const reset = document.getElementById('reset-draft');

  // A browser may refuse storage. The editor then works without drafts.
  function withDrafts(use) {
    try {
      return use(localStorage);
    } catch {
      return null;
    }
  }

  for (const field of form.querySelectorAll('textarea')) {
    const key = `needle:${form.dataset.drafts}/${field.dataset.path}`;
    const stub = field.defaultValue;
    field.value = withDrafts(drafts => drafts.getItem(key)) ?? stub;
    const editor = CodeMirror.fromTextArea(field, {
      mode: 'text/x-java', theme: 'needle', lineNumbers: true,  matchBrackets: true, indentUnit: 4,
      inputStyle: 'contenteditable', screenReaderLabel: field.dataset.path,
      extraKeys: {
        'Tab': each => each.execCommand(each.somethingSelected() ? 'indentMore' : 'insertSoftTab'),
        'Shift-Tab': 'indentLess',
        'Esc': () => form.querySelector('button').focus(),
        'Ctrl-Enter': () => document.getElementById('send')?.click(),
        'Cmd-Enter': () => document.getElementById('send')?.click(),
      },
    });
    editor.on('change', () => withDrafts(drafts =>
      editor.getValue() === stub ? drafts.removeItem(key) : drafts.setItem(key, editor.getValue())));
    reset.addEventListener('click', () => editor.setValue(stub));
  }
})();
