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
