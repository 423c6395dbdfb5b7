#include "search/draft_redex.h"

namespace certcheck {
namespace {

class RedexDrafter {
 public:
  RedexDrafter(Store& store, Draft& draft, Dice& dice, const Pattern& pattern)
      : store_(store), draft_(draft), dice_(dice), pattern_(pattern), made_(pattern.nodes.size()) {}

  Draft::Id next() {
    const std::size_t number = next_++;
    return made_[number] = instance(pattern_.nodes[number]);
  }

 private:
  Draft::Id instance(const Pattern::Node& node) {
    using Test = Pattern::Node::Test;
    switch (node.test) {
      case Test::member:
        return metavariable(node);
      case Test::bound:
        return scope_[scope_.size() - 1 - node.index];
      case Test::literal:
        return draft_.literal(store_.leaf(node.kind, node.form.head));
      case Test::repeat:
        return made_[node.index];
      case Test::plug:
        return surround(next(), *node.grammar, node.context, dice_.below(3));
      default:
        return construct(*node.constructor);
    }
  }

  // Premises often ask that two of a kind be alike, which luck would rarely bring about.
  Draft::Id metavariable(const Pattern::Node& node) {
    for (std::size_t i = 0; i + 1 < next_ && scope_.empty(); ++i) {
      const Pattern::Node& earlier = pattern_.nodes[i];
      if (earlier.test == node.test && earlier.classes == node.classes && dice_.one_in(4))
        return made_[i];
    }
    return member(*node.grammar, node.classes);
  }

  Draft::Id member(const Grammar& grammar, ClassSet classes) {
    const Draft::Id unknown = draft_.unknown();
    draft_.require(unknown, grammar, classes);
    return unknown;
  }

  Draft::Id construct(const Constructor& constructor) {
    Draft::Ids slots(constructor.children.size());
    for (const ClassSet variable_class : constructor.binders)
      slots.push_back(draft_.name(variable_class));
    const std::size_t outer = scope_.size();
    for (std::size_t i = 0; i < constructor.children.size(); ++i) {
      for (const std::size_t binder : constructor.children[i].binders)
        scope_.push_back(slots[constructor.children.size() + binder]);
      slots[i] = next();
      scope_.resize(outer);
    }
    return draft_.construct(constructor, slots);
  }

  Draft::Id surround(Draft::Id filling, const Grammar& grammar, ContextSet context,
                     std::size_t frames) {
    const std::vector<FrameOf> choices = frames_of(grammar, context);
    if (frames == 0 || choices.empty()) return filling;
    const auto [constructor, frame] = dice_.among(choices);
    Draft::Ids children;
    for (std::size_t i = 0; i < constructor->children.size(); ++i) {
      children.push_back(i == frame->hole ? surround(filling, grammar, frame->to, frames - 1)
                                          : member(grammar, frame->siblings[i]));
    }
    return draft_.construct_with_names(*constructor, children);
  }

  Store& store_;
  Draft& draft_;
  Dice& dice_;
  const Pattern& pattern_;
  std::vector<Draft::Id> made_;
  Draft::Ids scope_;
  std::size_t next_ = 0;
};

}  // namespace

Draft::Id draft_redex(Store& store, Draft& draft, Dice& dice, const Pattern& pattern) {
  return RedexDrafter(store, draft, dice, pattern).next();
}

}  // namespace certcheck
