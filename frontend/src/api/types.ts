// Written out until the OpenAPI document exists.
export interface HeaderView {
  type: string;
  ttl: number;
  si?: number;
  bits?: number[];
  repaired?: boolean;
  label?: number;
  source?: string;
  destination?: string;
}
export interface BitMeaning {
  bit: number;
  kind: string;
  node: string;
  to?: string;
  link?: string;
  bothDirections: boolean;
}
export interface Plan {
  bitStringLength: number;
  subsets: { si: number; bits: BitMeaning[]; virtualLinks: { id: string; path: string[] }[] }[];
}
