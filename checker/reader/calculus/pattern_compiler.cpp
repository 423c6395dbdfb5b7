#include "reader/calculus/pattern_compiler.h"

#include <algorithm>

#include "reader/calculus/grammar_reader.h"
#include "reader/calculus/sequences.h"
#include "reader/tokens.h"

namespace certcheck {
namespace {

using Test = Pattern::Node::Test;

class PatternCompiler {
 public:
  PatternCompiler(LeftSide& left, const Grammar& grammar, const Yaml& where, bool contexts_allowed)
      : left_(left), grammar_(grammar), where_(where), contexts_allowed_(contexts_allowed) {}

  void compile(Form& form, const NameScope& scope, std::optional<std::size_t> parent,
               std::size_t child) {
    const std::size_t self = left_.pattern.nodes.size();
    left_.pattern.nodes.emplace_back();
    node(self).parent = parent;
    node(self).child = child;
    node(self).grammar = &grammar_;
    if (const Constructor* constructor = constructor_of(form, grammar_, where_)) {
      construct(self, form, *constructor, scope);
    } else if (!form.is_list) {
      atom(self, form.head, scope, 0);
    } else if (form.head == kRun) {
      run(self, form, scope);
    } else if (form.head == "plug") {
      plug(self, form, scope);
    } else {
      where_.fail(
          unknown_name(grammar_.name + " constructor", form.head, keys_of(grammar_.constructors)));
    }
    node(self).form = form;
  }

 private:
  Pattern::Node& node(std::size_t index) { return left_.pattern.nodes[index]; }

  void require_unused(const std::string& name) const {
    if (left_.binders.contains(name) || left_.metavariables.contains(name)) {
      where_.fail(quote(name) +
                  " has two meanings on the left side, so one could capture the other");
    }
  }

  void construct(std::size_t self, Form& form, const Constructor& constructor,
                 const NameScope& scope) {
    node(self).test = Test::constructor;
    node(self).constructor = &constructor;
    form.notation = &constructor.notation;
    for (std::size_t i = 0; i < form.arguments.size(); ++i) {
      Form& argument = form.arguments[i];
      const std::size_t slot = constructor.slots[i];
      if (slot < constructor.children.size()) {
        compile(argument, scope_of_child(scope, form, constructor, slot), self, slot);
        continue;
      }
      if (!is_variable_name(argument, grammar_)) {
        where_.fail(quote(to_sexp(argument)) + " is bound here, so it must name a variable");
      }
      require_unused(argument.head);
      left_.binders[argument.head] = {self, slot - constructor.children.size()};
    }
  }

  void atom(std::size_t self, const std::string& name, const NameScope& scope, ClassSet classes) {
    const auto binder = std::ranges::find(scope, name);
    const auto earlier = left_.metavariables.find(name);
    if (const std::optional<Kind> kind = literal_kind(name, grammar_, where_)) {
      node(self).test = Test::literal;
      node(self).kind = *kind;
    } else if (binder != scope.end()) {
      node(self).test = Test::bound;
      node(self).index = static_cast<std::uint32_t>(scope.end() - binder - 1);
    } else if (earlier != left_.metavariables.end() &&
               node(earlier->second.node).test == Test::member) {
      if (earlier->second.scope != scope) where_.fail(quote(name) + " repeats under other binders");
      node(self).test = Test::repeat;
      node(self).index = static_cast<std::uint32_t>(earlier->second.node);
    } else {
      require_unused(name);
      node(self).classes = classes != 0 ? classes : classes_of(name);
      left_.metavariables[name] = {self, scope};
    }
  }

  // Where more follows the run, a premise finds the ways to split the sequence.
  void run(std::size_t self, const Form& form, const NameScope& scope) {
    const Form& item = form.arguments[0];
    if (form.arguments[1].head == kEnd)
      return atom(self, sequence_name(item), scope, sequence_class(item, grammar_, where_));
    if (!contexts_allowed_)
      where_.fail(
          "only a rule can match something after `...`; here, take a sequence apart from its "
          "front");
    const std::string name = "sequence " + std::to_string(self);
    atom(self, name, scope, ~ClassSet{0});
    left_.splits.emplace_back(name, form);
  }

  [[nodiscard]] ClassSet classes_of(const std::string& name) const {
    const auto stem = find_stem(grammar_.classes, name);
    if (stem != grammar_.classes.end()) return stem->second;
    if (name == "any") return grammar_.named_classes;
    where_.fail(unknown_name(grammar_.name + " class", name, keys_of(grammar_.classes)));
  }

  void plug(std::size_t self, Form& form, const NameScope& scope) {
    if (!contexts_allowed_) where_.fail("only a reduction rule can match a context");
    if (form.arguments.size() != 2 || form.arguments[0].is_list)
      where_.fail("expected `(plug J M)`");
    const std::string& name = form.arguments[0].head;
    const auto stem = find_stem(grammar_.contexts, name);
    if (stem == grammar_.contexts.end()) {
      where_.fail(unknown_name("context", name, keys_of(grammar_.contexts)));
    }
    if ((stem->second & grammar_.binding_contexts) != 0) {
      where_.fail("the context " + quote(name) +
                  " binds variables around its hole, so they could escape or be captured");
    }
    require_unused(name);
    node(self).test = Test::plug;
    node(self).context = stem->second;
    left_.metavariables[name] = {self, scope};
    compile(form.arguments[1], scope, std::nullopt, 0);
  }

  LeftSide& left_;
  const Grammar& grammar_;
  const Yaml& where_;
  bool contexts_allowed_;
};

}  // namespace

void compile_pattern(LeftSide& left, Form& form, const Grammar& grammar, const Yaml& where,
                     bool contexts_allowed) {
  left.pattern.roots.push_back(left.pattern.nodes.size());
  PatternCompiler(left, grammar, where, contexts_allowed).compile(form, {}, std::nullopt, 0);
}

bool add_freshness(LeftSide& left, const Form& condition, const Yaml& where) {
  if (condition.head != " not in") return false;
  const std::string variable = to_sexp(condition.arguments[0]);
  const std::string term = to_sexp(condition.arguments[1]);
  const auto found = left.metavariables.find(term);
  if (found == left.metavariables.end() || left.metavariables.contains(variable)) return false;
  const NameScope& scope = found->second.scope;
  const auto binder = std::ranges::find(scope, variable);
  if (binder == scope.end()) {
    where.fail(quote(term) + " is not under a binder " + quote(variable) +
               "; other variables are fresh without a condition");
  }
  left.pattern.nodes[found->second.node].absent.push_back(
      static_cast<std::uint32_t>(scope.end() - binder - 1));
  return true;
}

const Constructor* constructor_of(Form& form, const Grammar& grammar, const Yaml& where) {
  const Constructor* constructor =
      form.is_list ? grammar.constructor(form.head) : grammar.constant(form.head);
  if (constructor != nullptr && constructor->ends_in_a_sequence) {
    group_sequence(form, constructor->slots.size() - 1, where);
  } else {
    require_no_sequence(form, where);
  }
  if (constructor != nullptr && constructor->slots.size() != form.arguments.size()) {
    where.fail(quote(form.head) + " takes " + std::to_string(constructor->slots.size()) +
               " arguments, but has " + std::to_string(form.arguments.size()) + " here");
  }
  return constructor;
}

std::vector<std::string> callable_names(const Calculus& calculus) {
  std::vector<std::string> known = keys_of(calculus.grammar.constructors);
  known.insert(known.end(), {"subst", "plug"});
  known.insert(known.end(), kArithmeticNames.begin(), kArithmeticNames.end());
  for (const auto& function : calculus.functions) known.push_back(function.first);
  return known;
}

std::optional<Kind> literal_kind(std::string_view text, const Grammar& grammar, const Yaml& where) {
  if (is_numeral(text)) return Kind::numeral;
  if (!is_string_literal(text)) return std::nullopt;
  if (grammar.strings == 0) where.fail(grammar.name + " has no strings");
  return Kind::string;
}

bool is_variable_name(const Form& form, const Grammar& grammar) {
  const auto stem = find_stem(grammar.classes, form.head);
  return !form.is_list && grammar.constant(form.head) == nullptr && stem != grammar.classes.end() &&
         (stem->second & grammar.variables) != 0 && holds_only_leaves(grammar, stem->second);
}

NameScope scope_of_child(NameScope scope, const Form& form, const Constructor& constructor,
                         std::size_t slot) {
  for (const std::size_t binder : constructor.children[slot].binders) {
    const auto argument =
        std::ranges::find(constructor.slots, constructor.children.size() + binder);
    scope.push_back(
        form.arguments[static_cast<std::size_t>(argument - constructor.slots.begin())].head);
  }
  return scope;
}

}  // namespace certcheck
