// The names of PICS items, as the Matter SDK's tests spell them: OO.S, OO.S.A4001, OO.S.C02.Rsp.
export const ELEMENT_KINDS = ['feature', 'attribute', 'accepted', 'generated', 'event'] as const
export type PicsElementKind = (typeof ELEMENT_KINDS)[number]
export type PicsSide = 'server' | 'client'

export const COMMISSIONEE = 'MCORE.ROLE.COMMISSIONEE'

const FORMS: Readonly<Record<PicsElementKind, readonly [letter: string, digits: number, suffix: string]>> = {
  feature: ['F', 2, ''],
  attribute: ['A', 4, ''],
  accepted: ['C', 2, '.Rsp'],
  generated: ['C', 2, '.Tx'],
  event: ['E', 2, ''],
}

export interface ClusterKey {
  readonly picsCode: string
  readonly side: PicsSide
  /** Whether it asks for the cluster itself, as OO.S does. */
  readonly isRole: boolean
  /** Undefined also for what no data model has, such as OO.S.M.ManuallyControlled. */
  readonly element?: { readonly kind: PicsElementKind; readonly code: number }
}

export const roleKey = (picsCode: string, side: PicsSide) => `${picsCode}.${side === 'server' ? 'S' : 'C'}`

export function elementKey(picsCode: string, kind: PicsElementKind, code: number): string {
  const [letter, digits, suffix] = FORMS[kind]
  return `${picsCode}.S.${letter}${code.toString(16).padStart(digits, '0')}${suffix}`
}

export function parseKey(key: string): ClusterKey | undefined {
  const [, picsCode, role, rest] = /^([^.]+)\.([SC])(?:\.(.+))?$/.exec(key) ?? []
  if (picsCode === undefined) return undefined
  const [, letter, digits = '', suffix = ''] = /^([A-Z])([\da-fA-F]+)(\.\w+)?$/.exec(rest ?? '') ?? []
  const form = [letter, digits.length, suffix].join()
  const kind = role === 'S' ? ELEMENT_KINDS.find((it) => FORMS[it].join() === form) : undefined
  return {
    picsCode,
    side: role === 'S' ? 'server' : 'client',
    isRole: rest === undefined,
    element: kind && { kind, code: parseInt(digits, 16) },
  }
}

/** Some test plans write hexadecimal digits in upper case. */
export function canonicalKey(key: string): string {
  const parsed = parseKey(key)
  return parsed?.element ? elementKey(parsed.picsCode, parsed.element.kind, parsed.element.code) : key
}

/** OO.S for OO.S.A0000 and for itself. */
export function roleKeyOf(key: string): string | undefined {
  const parsed = parseKey(key)
  return parsed && roleKey(parsed.picsCode, parsed.side)
}
