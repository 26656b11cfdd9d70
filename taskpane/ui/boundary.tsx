import { Component, type ReactNode } from "react";
import { Trouble } from "./trouble";

interface State {
  failure?: { thrown: unknown };
}

/** A view that fails to load or draw says so, and the other tabs go on working. */
export class Boundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(thrown: unknown): State {
    return { failure: { thrown } };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    return failure ? <Trouble thrown={failure.thrown} /> : this.props.children;
  }
}
