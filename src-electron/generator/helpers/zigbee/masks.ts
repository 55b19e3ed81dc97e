import { printed } from '../arguments'
import { deferred, value } from '../define'
import { isAvailable } from '../configuration/command-uses'

const FIRST_VENDOR_CLUSTER = 0xfc00

export const maskHelpers = [
  deferred(
    value(
      'attribute_mask',
      "An attribute's flags, from `isWritable`, `storage`, `isBounded`, `mfgCode`, `clusterCode`, `side` and `isSingleton`, each between a `prefix` and a `suffix`.",
      (
        { hash },
        [isWritable, storage, isBounded, mfgCode, clusterCode, side, isSingleton, prefix, suffix],
      ) => {
        const flags = Object.entries({
          WRITABLE: isWritable,
          TOKENIZE: storage === 'NVM',
          EXTERNAL_STORAGE: storage === 'External',
          MIN_MAX: isBounded,
          MANUFACTURER_SPECIFIC:
            Boolean(mfgCode) || (hash.isClusterCodeMfgSpecific && Number(clusterCode) < FIRST_VENDOR_CLUSTER),
          CLIENT: side === 'client',
          SINGLETON: isSingleton,
        })
        return (
          flags
            .flatMap(([flag, isSet]) => (isSet ? printed(prefix) + flag + printed(suffix) : []))
            .join('| ') || '0x00'
        )
      },
    ),
  ),
  deferred(
    value(
      'command_mask',
      "A command's flags, from `source`, `side`, `isIncoming`, `isOutgoing` and `mfgCode`, each after a `prefix`.",
      (_, [source, side, isIncoming, isOutgoing, mfgCode, prefix]) => {
        const [sender, receiver] = source === 'client' ? ['CLIENT', 'SERVER'] : ['SERVER', 'CLIENT']
        const flags = [
          ...(isIncoming && (source !== side || side === 'either') ? [`INCOMING_${receiver}`] : []),
          ...(isOutgoing && (source === side || side === 'either') ? [`OUTGOING_${sender}`] : []),
        ]
        if (mfgCode && flags.length > 0) flags.push('MANUFACTURER_SPECIFIC')
        return flags.map((flag) => printed(prefix) + flag).join(' | ')
      },
    ),
  ),
  value(
    ['is_command_available', 'isCommandAvailable'],
    'Whether `side` receives a command, from `incoming`, `outgoing` and `source`.',
    (_, [side, incoming, , source]) => isAvailable(side, incoming, source),
  ),
]
