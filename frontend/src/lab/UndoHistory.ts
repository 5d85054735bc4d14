import type { LabDocument } from "./document";
import { merge } from "./merge";

interface Change {
  before: LabDocument;
  after: LabDocument;
}

const DEPTH = 200;
const GROUP_MS = 2500;

/** One user's changes. Undoing one leaves in place what others have changed since. */
export class UndoHistory {
  private past: Change[] = [];
  private future: Change[] = [];
  private last: { group: string; at: number } | undefined;

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Changes of one group that follow each other closely, such as typing, become one. */
  record(before: LabDocument, after: LabDocument, group?: string): void {
    const previous = this.past.at(-1);
    const continues = this.last && this.last.group === group && Date.now() - this.last.at < GROUP_MS;
    if (continues && previous?.after === before) previous.after = after;
    else this.past = [...this.past.slice(1 - DEPTH), { before, after }];
    this.future = [];
    this.last = group === undefined ? undefined : { group, at: Date.now() };
  }

  undo(current: LabDocument): LabDocument {
    return this.reverse(this.past, this.future, current);
  }

  redo(current: LabDocument): LabDocument {
    return this.reverse(this.future, this.past, current);
  }

  private reverse(from: Change[], to: Change[], current: LabDocument): LabDocument {
    const change = from.pop();
    if (!change) return current;
    this.last = undefined;
    const after = merge(change.after, change.before, current, "mine").value;
    to.push({ before: current, after });
    return after;
  }
}
