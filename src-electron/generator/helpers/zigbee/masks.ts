import { printed } from '../arguments'
import { deferred, value } from '../define'
import { isAvailable } from '../configuration/command-uses'

const FIRST_VENDOR_CLUSTER = 0xfc00

export const maskHelpers = [
  deferred(
    value(
      'attribute_mask',
      "Takes `isWritable`, `storage`, `isBounded`, `mfgCode`, `clusterCode`, `side`, `isSingleton`, `prefix` and `suffix`. Gives the attribute's mask as a C expression, with each flag such as `WRITABLE` between the prefix and the suffix, or `0x00`. The option `isClusterCodeMfgSpecific` also sets `MANUFACTURER_SPECIFIC` if `clusterCode` is below 0xFC00.",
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
      "Takes `source`, `side`, `isIncoming`, `isOutgoing`, `mfgCode` and `prefix`. Gives the command's mask as a C expression, with the prefix before each flag such as `INCOMING_SERVER`.",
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
    'Takes `side`, `incoming`, `outgoing` (ignored) and `source`. Gives whether that cluster side receives the command, which it does if `incoming` is set and the source is not that side.',
    (_, [side, incoming, , source]) => isAvailable(side, incoming, source),
  ),
]
