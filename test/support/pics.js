import { Sandbox } from './sandbox'

export const item = (key, support = 'false', tag = 'picsItem') =>
  `<${tag}><itemNumber>${key}</itemNumber><feature>About ${key}?</feature><support>${support}</support></${tag}>`

export const form = (...items) =>
  `<?xml version="1.0"?>\n<clusterPICS>\n${items.join('\n')}\n</clusterPICS>\n`

const blank = (keys, ...more) => form(...keys.split(' ').map((key) => item(key)), ...more)

/** The built-in On/Off Light as app.zap, with blank templates in `forms`. */
export async function newLight() {
  const box = new Sandbox({
    'forms/Lamp.xml': blank(
      'OO.S OO.C OO.S.A0000 OO.S.F01 OO.S.M.Knob OO.C.C00.Tx',
      item('PIXIT.OO.Wait', '0x00', 'pixitItem'),
    ),
    'forms/Lock.xml': blank('DRLK.S DRLK.S.A0000'),
    'forms/Node.xml': blank('MCORE.ROLE.COMMISSIONEE MCORE.IDM.S MCORE.DD.QR'),
  })
  await box.succeed(['init', 'app.zap', '--device', 'On/Off Light'])
  return box
}

export const basicInformationForm = blank('BINFO.S BINFO.S.A000A BINFO.S.E00 BINFO.S.E03')

/** A text file's values, by key. */
export function valuesIn(box, name) {
  const lines = [...box.read(name).matchAll(/^([^#=\s]+)=([01])/gm)]
  return Object.fromEntries(lines.map(([, key, digit]) => [key, Number(digit)]))
}

export function supportIn(box, name, key) {
  return box
    .read(name)
    .split(`<itemNumber>${key}<`)[1]
    .match(/<support>(.*?)</)[1]
}

export function setSupport(box, name, key, value) {
  box.replace(name, new RegExp(`(>${key}<.*?<support>)[^<]*`), `$1${value}`)
}
