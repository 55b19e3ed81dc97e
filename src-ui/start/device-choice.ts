export interface NewDevice {
  readonly zcl: string
  readonly deviceType: string
}
