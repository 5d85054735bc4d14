import type { Box } from "./layout/geometry";

/** The part of the layout that one or more canvases show. */
export class Camera {
  private static readonly shared = new Map<string, Camera>();

  /** Absent while the canvases follow the whole network. */
  box: Box | undefined;
  readonly listeners = new Set<() => void>();

  static of(key: string | undefined): Camera {
    if (key === undefined) return new Camera();
    const camera = Camera.shared.get(key) ?? new Camera();
    Camera.shared.set(key, camera);
    return camera;
  }

  show(box: Box | undefined): void {
    this.box = box;
    for (const listener of this.listeners) listener();
  }
}
