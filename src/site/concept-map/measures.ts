// In pixels at full size. Six columns fill the page's width.
export const BOX = { width: 138, height: 38 };
export const COLUMN_GAP = 44;
export const ROW_GAP = 9;
export const LANE_HEIGHT = 4;
export const ARROW_LENGTH = 6;
/** As many letters as fit beside a box's mark. */
export const LINE_LENGTH = 15;

export interface Point {
  x: number;
  y: number;
}
