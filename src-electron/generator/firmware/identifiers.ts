import { getOrCreate } from '#shared/util/memo'

/** The keywords of C and C++, and small-letter macros that compilers and standard headers define. */
const RESERVED = new Set(
  `alignas alignof and and_eq asm assert auto bitand bitor bool break case catch char class co_await co_return
  co_yield compl complex concept const const_cast consteval constexpr constinit continue decltype default delete do
  double dynamic_cast else enum errno explicit export extern false float for friend goto i386 if inline int linux
  long mutable namespace new noexcept not not_eq nullptr offsetof operator or or_eq private protected public register
  reinterpret_cast requires restrict return short signed sizeof static static_assert static_cast stderr stdin stdout
  struct switch template this thread_local throw true try typedef typeid typename typeof typeof_unqual union unix
  unsigned using virtual void volatile while xor xor_eq`.split(/\s+/),
)

/** Only letters and digits of ASCII survive: `On/Off` and `OnOff` both give `on_off`. */
export function snakeWords(...names: readonly string[]): string {
  const words = names
    .join(' ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/Wi-?Fi/g, 'Wifi')
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z](?<!s\b))/g, ' ')
    .match(/[A-Za-z\d]+/g)
  return (words ?? ['unnamed']).join('_').toLowerCase()
}

/** Gives each thing one identifier that nothing else in this scope has, whatever names users chose. */
export class Identifiers {
  readonly #taken = new Set<string>()
  readonly #given = new Map<unknown, string>()

  /** For the scope of a file. The prefix keeps these apart from the runtime's, which start with `ZL_`. */
  constant(key: unknown, ...names: string[]): string {
    return this.#claim(key, `ZCL_${snakeWords(...names).toUpperCase()}`)
  }

  type(key: unknown, ...names: string[]): string {
    return this.#claim(key, `zcl_${snakeWords(...names)}`, '_t')
  }

  /** For the scope of one struct. In C++ a member cannot have the name of a type that the struct uses. */
  member(key: unknown, ...names: string[]): string {
    const name = snakeWords(...names).replace(/^(?=\d)/, 'n')
    return this.#claim(key, RESERVED.has(name) || /^zl_|_t$/.test(name) ? `${name}_` : name)
  }

  #claim(key: unknown, stem: string, suffix = ''): string {
    return getOrCreate(this.#given, key, () => {
      let name = stem + suffix
      for (let count = 2; this.#taken.has(name); count++) name = `${stem.replace(/_$/, '')}_${count}${suffix}`
      this.#taken.add(name)
      return name
    })
  }
}
