// How CodeMirror shows a generated file, and what differs from the saved one.
import { standardKeymap } from '@codemirror/commands'
import { unifiedMergeView } from '@codemirror/merge'
import { search, searchKeymap } from '@codemirror/search'
import { EditorState } from '@codemirror/state'
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers } from '@codemirror/view'
import { highlighting } from './languages'

interface Shown {
  readonly file: string
  readonly content: string
  readonly savedContent: string | null
}

const THEME = EditorView.theme({
  '&': { height: '100%', fontSize: '12px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '18px' },
  '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--muted)' },
  '.cm-activeLineGutter': { background: 'var(--selected)', color: 'var(--text)' },
  '.cm-panels': { background: 'var(--chrome)', color: 'var(--text)', borderColor: 'var(--line)' },
  '.cm-textfield, .cm-button': { background: 'var(--surface)', border: '1px solid var(--line-strong)' },
  '&.cm-merge-b .cm-changedLine': { background: 'var(--added)' },
  '.cm-deletedChunk .cm-deletedText.cm-deletedText': { background: 'none', textDecoration: 'line-through' },
  '.cm-deletedChunk': { background: 'var(--removed)' },
})

export function stateOf({ file, content, savedContent }: Shown): EditorState {
  const comparison = { mergeControls: false, gutter: true, diffConfig: { scanLimit: 20_000, timeout: 150 } }
  return EditorState.create({
    doc: content,
    extensions: [
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ 'aria-label': `Generated ${file}`, tabindex: '0' }),
      [
        THEME,
        lineNumbers(),
        highlightActiveLineGutter(),
        highlighting(file),
        search({ top: true }),
        keymap.of([...standardKeymap, ...searchKeymap]),
      ],
      savedContent === null ? [] : unifiedMergeView({ original: savedContent, ...comparison }),
    ],
  })
}

/** The first viewer takes much longer to make than later ones, so one is made unseen while the page is idle. */
export function warmUpViewer(): void {
  const state = stateOf({ file: '.matter', content: 'cluster A = 1 {}', savedContent: 'cluster B = 1 {}' })
  new EditorView({ state }).destroy()
}
