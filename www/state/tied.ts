import { computed, type ReadonlySignal, signal } from "@preact/signals";

/**
 * A signal whose value belongs to one subject, as a time limit belongs to one question. Once the
 * subject changes, it reads as `otherwise` again, so no effect has to reset it.
 */
export class Tied<T> {
  private readonly assigned = signal<{ subject: unknown; value: T } | undefined>(undefined);
  private readonly current = computed(() => {
    const assigned = this.assigned.value;
    return assigned && assigned.subject === this.subject.value ? assigned.value : this.otherwise;
  });

  constructor(
    private readonly subject: ReadonlySignal<unknown>,
    private readonly otherwise: T,
  ) {}

  get value(): T {
    return this.current.value;
  }

  set value(value: T) {
    this.assigned.value =
      value === this.otherwise ? undefined : { subject: this.subject.peek(), value };
  }

  peek(): T {
    return this.current.peek();
  }
}
