// The source has names in camel case, and no headings. These rules give back the specification's.
import { DatatypeModel, type Model } from '@matter/model'

const SPELLINGS: readonly (readonly [RegExp, string | ((word: string) => string)])[] = [
  [/\b(Av|Co|Evse|Hepa|Icd|Lan|Ota|Pm\d+|Rtc|Rvc|Tls)\b/g, (word) => word.toUpperCase()],
  [/ (And|On)(?= [^O])/g, (word) => word.toLowerCase()],
  [/PM25/, 'PM2.5'],
  [/On Off/, 'On/Off'],
  [/Plug In/, 'Plug-in'],
  [/Web RTC/, 'WebRTC'],
  [/Wi Fi/, 'Wi-Fi'],
]

export function titleOf({ name }: Model): string {
  return SPELLINGS.reduce(
    (title, [pattern, spelled]) =>
      title.replace(pattern, typeof spelled === 'string' ? () => spelled : spelled),
    name.replace(/(?<=[a-z\d])(?=[A-Z])/g, ' '),
  )
}

export function defineOf(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toUpperCase()
}

/** The first sentence of what the specification says. */
export function summaryOf(model: Model): string | undefined {
  const text =
    model.description ??
    model.details
      ?.split('\n')
      .find((line) => /^\w/.test(line))
      ?.replace(/(?<=[a-z)]\.)\s+[A-Z].*/, '')
  const { base } = model
  // A derived cluster and its elements are described by their base. A type's base is only its width.
  const isDerived = base?.tag === model.tag && !(model instanceof DatatypeModel)
  return text ?? (isDerived ? summaryOf(base) : undefined)
}

const CHAPTERS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  cluster: {
    1: 'General',
    2: 'Measurement and Sensing',
    3: 'Lighting',
    4: 'HVAC',
    5: 'Closures',
    6: 'Media',
    7: 'Robots',
    8: 'Appliances',
    9: 'Energy',
    10: 'Network Infrastructure',
    11: 'Cameras',
  },
  device: {
    2: 'Utility',
    4: 'Lighting',
    5: 'Plugs and Actuators',
    6: 'Switches and Controls',
    7: 'Sensors',
    8: 'Closures',
    9: 'HVAC',
    10: 'Media',
    11: 'General',
    12: 'Robots',
    13: 'Appliances',
    14: 'Energy',
    15: 'Network Infrastructure',
    16: 'Cameras',
  },
}

/** The chapter that defines it, or that defines its base. */
export function domainOf(model: Model): string {
  const { document = '', section = '' } = model.xref ?? model.base?.xref ?? {}
  return CHAPTERS[document]?.[section.split('.')[0] ?? ''] ?? 'Core'
}
