#include "core/rules/cursor.h"

namespace certcheck {

Path Cursor::path() const {
  Path path;
  for (const Parent& parent : parents_) path.push_back(parent.child);
  return path;
}

bool Cursor::descend(std::size_t child) {
  if (child >= focus_.arity()) return false;
  ContextSet inner = states_ & kAnywhere;
  for (const Constructor::Frame& frame : focus_.constructor()->frames) {
    bool fits = (frame.from & states_) != 0 && frame.hole == child;
    for (std::size_t i = 0; fits && i < focus_.arity(); ++i)
      fits = i == child || (focus_.child(i).classes(*grammar_) & frame.siblings[i]) != 0;
    if (fits) inner |= frame.to;
  }
  if (inner == 0) return false;
  parents_.push_back({focus_, states_, static_cast<std::uint32_t>(child)});
  focus_ = focus_.child(child);
  states_ = inner;
  return true;
}

bool Cursor::next() {
  for (std::size_t child = 0;; parents_.pop_back()) {
    for (; child < focus_.arity(); ++child) {
      if (descend(child)) return true;
    }
    if (parents_.empty()) return false;
    focus_ = parents_.back().term;
    states_ = parents_.back().states;
    child = parents_.back().child + 1;
  }
}

Term Cursor::plug(Store& store, Term filling, const Renaming* renaming) const {
  for (auto parent = parents_.rbegin(); parent != parents_.rend(); ++parent) {
    Term frame = parent->term;
    if (renaming != nullptr)
      frame = rename(store, store.with_child(frame, parent->child, store.free("")), *renaming);
    filling = store.with_child(frame, parent->child, filling);
  }
  return filling;
}

Path difference(Term a, Term b) {
  Path path;
  while (a.constructor() != nullptr && a.constructor() == b.constructor()) {
    Stack<std::uint32_t> differing;
    for (std::uint32_t i = 0; i < a.arity(); ++i) {
      if (a.child(i) != b.child(i)) differing.push_back(i);
    }
    if (differing.size() != 1) break;
    a = a.child(path.emplace_back(differing[0]));
    b = b.child(path.back());
  }
  return path;
}

}  // namespace certcheck
