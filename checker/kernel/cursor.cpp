#include "kernel/cursor.h"

namespace certcheck {
namespace {

bool siblings_fit(const Grammar& grammar, const Constructor::Frame& frame, Term term) {
  for (std::size_t i = 0; i < term.arity(); ++i) {
    if (i != frame.hole && (term.child(i).classes(grammar) & frame.siblings[i]) == 0) return false;
  }
  return true;
}

}  // namespace

Path Cursor::path() const {
  Path path;
  for (const Parent& parent : parents_) path.push_back(parent.child);
  return path;
}

bool Cursor::descend(std::size_t child) {
  if (child >= focus_.arity()) return false;
  ContextSet inner = states_ & kAnywhere;
  for (const Constructor::Frame& frame : focus_.constructor()->frames) {
    if ((frame.from & states_) != 0 && frame.hole == child &&
        siblings_fit(*grammar_, frame, focus_)) {
      inner |= frame.to;
    }
  }
  if (inner == 0) return false;
  parents_.push_back({focus_, states_, static_cast<std::uint32_t>(child)});
  focus_ = focus_.child(child);
  states_ = inner;
  return true;
}

bool Cursor::next() {
  for (std::size_t child = 0;;) {
    for (; child < focus_.arity(); ++child) {
      if (descend(child)) return true;
    }
    if (parents_.empty()) return false;
    focus_ = parents_.back().term;
    states_ = parents_.back().states;
    child = parents_.back().child + 1;
    parents_.pop_back();
  }
}

Term Cursor::plug(Store& store, Term filling) const {
  for (auto parent = parents_.rbegin(); parent != parents_.rend(); ++parent) {
    filling = store.with_child(parent->term, parent->child, filling);
  }
  return filling;
}

Term Cursor::plug(Store& store, Term filling, const Renaming& renaming) const {
  for (auto parent = parents_.rbegin(); parent != parents_.rend(); ++parent) {
    const Term frame = store.with_child(parent->term, parent->child, placeholder(store));
    filling = store.with_child(rename(store, frame, renaming), parent->child, filling);
  }
  return filling;
}

Path difference(Term a, Term b) {
  Path path;
  while (a.constructor() != nullptr && a.constructor() == b.constructor()) {
    std::size_t differing = 0;
    std::uint32_t last = 0;
    for (std::uint32_t i = 0; i < a.arity(); ++i) {
      if (a.child(i) == b.child(i)) continue;
      ++differing;
      last = i;
    }
    if (differing != 1) break;
    path.push_back(last);
    a = a.child(last);
    b = b.child(last);
  }
  return path;
}

}  // namespace certcheck
