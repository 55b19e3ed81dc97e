/** A vendor's cluster with a part of every kind, as `cluster new` takes it. */
const FROST_WATCH = [
  ['--description', 'Warns of <frost> & ice'],
  ['--enum', 'RiskEnum(None, Near, Freezing=5, Solid)'],
  ['--bitmap', 'AlarmBitmap:bitmap16(Low, High)'],
  ['--struct', 'SpotStruct(Name:char_string length=8, Level:int8u optional)'],
  ['--feature', 'Heating:HT'],
  ['--attribute', 'Level:int8u writable min=1 default=5'],
  ['--attribute', 'Risk:RiskEnum'],
  ['--attribute', 'Label:char_string length=16 writable'],
  ['--attribute', 'Offset:int16s nullable writable'],
  ['--attribute', 'Spots:SpotStruct[] optional'],
  ['--attribute', 'Alarms:AlarmBitmap writable'],
  ['--command', 'Snooze(Minutes:int16u) response=SnoozeResponse'],
  ['--response', 'SnoozeResponse(Until:epoch_s)'],
  ['--command', 'Reset optional timed'],
  ['--event', 'Froze(Times:int8u[]) priority=critical'],
].flat()

export const designFrostWatch = (box, ...more) =>
  box.succeed(['cluster', 'new', 'app.zap', 'Frost Watch', ...FROST_WATCH, '--endpoint', '1', ...more])

/** Changes to it that use every restriction and every kind of conformance. */
export const RESTRICTIONS = [
  ['--feature', 'Heating conformance=O.a+'],
  ['--feature', 'Venting:VT conformance=O.a+'],
  ['--feature', 'Defrost:DF conformance=[Heating]'],
  [
    '--struct',
    'GuardStruct(Node:node_id fabric-sensitive, Note:char_string length=8 optional) fabric-scoped',
  ],
  ['--attribute', 'Level read=operate write=administer timed'],
  ['--attribute', 'Risk default=Freezing'],
  ['--attribute', 'Alarms default=Low|High write=manage'],
  ['--attribute', 'Label default=porch read=view write=operate'],
  ['--attribute', 'Guards:GuardStruct[] writable length=4 read=administer write=administer'],
  ['--attribute', 'Power:int16u max=2000 conformance=HT'],
  ['--attribute', 'Thawing:boolean default=true conformance="HT & !(DF | VT), O"'],
  ['--attribute', 'Trial:int8u conformance="P, O"'],
  ['--command', 'Snooze invoke=manage fabric-scoped'],
  ['--command', 'Reset invoke=administer'],
  ['--command', 'Thaw conformance=[DF]'],
  ['--event', 'Froze read=manage'],
  [
    '--event',
    'Guarded(Node:node_id nullable) priority=debug read=administer fabric-sensitive conformance=VT',
  ],
].flat()
