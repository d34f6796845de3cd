// The reporting line as a forest, numbered depth first, so that "anyone below" is a range.
import { add, emptySet, nextMember, sizeOf, type Bitset } from '../bitset.ts';

/** People as their places in the depth-first order, ascending. */
export type Places = Int32Array;

export class ReportingLine {
  /** By user. */
  readonly placeOf: Int32Array;
  /** By place: its user, the links from the top, and the place just past everyone below it. */
  readonly userAt: Int32Array;
  readonly depthAt: Int32Array;
  readonly endAt: Int32Array;

  /** `managerOf` has -1 for none. Lines may be very long, so nothing here recurses. */
  constructor(readonly managerOf: Int32Array) {
    const size = managerOf.length;
    const firstReport = new Int32Array(size + 1).fill(-1);
    const nextPeer = new Int32Array(size);
    for (let user = size - 1; user >= 0; user--) {
      nextPeer[user] = firstReport[managerOf[user] + 1];
      firstReport[managerOf[user] + 1] = user;
    }
    this.placeOf = new Int32Array(size);
    this.userAt = new Int32Array(size);
    this.depthAt = new Int32Array(size);
    this.endAt = new Int32Array(size);
    for (let user = firstReport[0], place = 0, depth = 0; user >= 0;) {
      this.placeOf[user] = place;
      this.userAt[place] = user;
      this.depthAt[place++] = depth++;
      let next = firstReport[user + 1];
      for (let left = user; next < 0 && left >= 0; left = managerOf[left]) {
        this.endAt[this.placeOf[left]] = place;
        next = nextPeer[left];
        depth--;
      }
      user = next;
    }
  }

  /** The links by which one user reports to another: 0 for themselves, -1 if they do not. */
  linksUp(lower: number, upper: number): number {
    const [low, high] = [this.placeOf[lower], this.placeOf[upper]];
    return high <= low && low < this.endAt[high] ? this.depthAt[low] - this.depthAt[high] : -1;
  }

  hasReports(user: number): boolean {
    return this.endAt[this.placeOf[user]] > this.placeOf[user] + 1;
  }

  placesOf(users: Bitset): Places {
    const marked = emptySet(this.userAt.length);
    for (let user = nextMember(users, 0); user >= 0; user = nextMember(users, user + 1))
      add(marked, this.placeOf[user]);
    const places = new Int32Array(sizeOf(marked));
    for (let i = 0, place = -1; i < places.length; i++) places[i] = place = nextMember(marked, place + 1);
    return places;
  }

  usersAt(places: Places): Bitset {
    const users = emptySet(this.userAt.length);
    for (let i = 0; i < places.length; i++) add(users, this.userAt[places[i]]);
    return users;
  }
}
