#include "reader/calculus/recipe_compiler.h"

#include <algorithm>

#include "reader/calculus/grammar_reader.h"
#include "reader/calculus/sequences.h"
#include "reader/tokens.h"

namespace certcheck {
namespace {

using Operation = Instruction::Operation;

std::optional<std::uint32_t> index_in(const NameScope& scope, const std::string& name) {
  const auto found = std::find(scope.rbegin(), scope.rend(), name);
  if (found == scope.rend()) return std::nullopt;
  return static_cast<std::uint32_t>(found - scope.rbegin());
}

class RecipeCompiler {
 public:
  RecipeCompiler(const LeftSide& left, const Yaml& where, const RecipeOptions& options)
      : left_(left), where_(where), options_(options) {}

  Recipe whole(Form& form, const Calculus& calculus) {
    compile(form, calculus, {});
    return std::move(recipe_);
  }

 private:
  void compile(Form& form, const Calculus& calculus, const NameScope& scope) {
    const Function* function = form.is_list ? function_named(form.head, calculus) : nullptr;
    if (const Constructor* constructor = constructor_of(form, calculus.grammar, where_)) {
      if (function != nullptr) where_.fail(quote(form.head) + " is a constructor and a function");
      construct(form, *constructor, calculus, scope);
    } else if (!form.is_list) {
      atom(form.head, calculus.grammar, scope);
    } else if (form.head == kRun) {
      run(form, calculus, scope);
    } else if (function != nullptr) {
      call(form, *function, calculus, scope, false);
    } else {
      built_in(form, calculus, scope);
    }
  }

  [[nodiscard]] const Function* function_named(const std::string& name,
                                               const Calculus& calculus) const {
    for (const ByName<Function>* functions :
         {options_.translation_functions, &calculus.functions}) {
      if (functions != nullptr && functions->contains(name)) return &functions->at(name);
    }
    return nullptr;
  }

  void check_binder(const Form& name, const Grammar& grammar, const NameScope& scope) const {
    if (options_.literal && !name.is_list) return;
    if (left_.metavariables.contains(name.head) || index_in(scope, name.head)) {
      where_.fail("binding " + quote(name.head) + " here would capture the other " +
                  quote(name.head));
    }
    if (name.is_list || !(left_.binders.contains(name.head) || is_variable_name(name, grammar))) {
      where_.fail(quote(to_sexp(name)) + " is bound here, so it must name a variable");
    }
  }

  void construct(Form& form, const Constructor& constructor, const Calculus& calculus,
                 const NameScope& scope) {
    form.notation = &constructor.notation;
    NameScope names;
    NameScope taken = scope;
    for (std::size_t i = 0; i < form.arguments.size(); ++i) {
      const std::size_t slot = constructor.slots[i];
      if (slot < constructor.children.size()) {
        compile(form.arguments[i], calculus, scope_of_child(scope, form, constructor, slot));
      } else {
        check_binder(form.arguments[i], calculus.grammar, taken);
        names.push_back(form.arguments[i].head);
        taken.push_back(names.back());
      }
    }
    for (const std::string& name : names) {
      const auto matched = left_.binders.find(name);
      if (matched == left_.binders.end()) {
        recipe_.push_back({.operation = Operation::leaf, .text = name});
      } else {
        recipe_.push_back({.operation = Operation::binder_name,
                           .node = matched->second.node,
                           .index = static_cast<std::uint32_t>(matched->second.index)});
      }
    }
    recipe_.push_back({.operation = Operation::construct, .constructor = &constructor});
  }

  void atom(const std::string& name, const Grammar& grammar, const NameScope& scope) {
    if (const std::optional<Kind> kind = literal_kind(name, grammar, where_)) {
      recipe_.push_back({.operation = Operation::leaf, .kind = *kind, .text = name});
    } else if (const std::optional<std::uint32_t> index = index_in(scope, name)) {
      recipe_.push_back({.operation = Operation::bound, .index = *index});
    } else if (options_.literal) {
      recipe_.push_back({.operation = Operation::leaf, .text = name});
    } else if (left_.binders.contains(name)) {
      where_.fail("the variable " + quote(name) + " would escape its binder");
    } else {
      recipe_.push_back(use(name, Operation::matched, grammar, scope));
    }
  }

  [[nodiscard]] bool is_metavariable(const std::string& name, const NameScope& scope) const {
    if (options_.on_use) options_.on_use(name, scope);
    return left_.metavariables.contains(name);
  }

  void run(Form& form, const Calculus& calculus, const NameScope& scope) {
    Form& item = form.arguments[0];
    const Function* function = item.is_list ? function_named(item.head, calculus) : nullptr;
    if (function != nullptr) {
      call(item, *function, calculus, scope, true);
    } else if (item.is_list) {
      where_.fail("`...` repeats a metavariable or the call of a function; give " +
                  quote(to_sexp(item)) + " a function");
    } else {
      recipe_.push_back(use(sequence_name(item), Operation::matched, calculus.grammar, scope));
    }
    if (form.arguments[1].head == kEnd) return;
    compile(form.arguments[1], calculus, scope);
    recipe_.push_back({.operation = Operation::append});
  }

  [[nodiscard]] Instruction use(const std::string& name, Operation operation,
                                const Grammar& grammar, const NameScope& scope) const {
    const auto found =
        is_metavariable(name, scope) ? left_.metavariables.find(name) : left_.metavariables.end();
    if (found == left_.metavariables.end()) {
      if (left_.metavariables.contains(name + " ..."))
        where_.fail(quote(name) + " stands for a sequence, so `...` must follow it");
      where_.fail(unknown_name("metavariable", name, keys_of(left_.metavariables)));
    }
    const Pattern::Node& node = left_.pattern.nodes[found->second.node];
    if ((node.test == Pattern::Node::Test::plug) != (operation == Operation::plug)) {
      where_.fail(quote(name) +
                  (operation == Operation::plug ? " is no context" : " needs `plug`"));
    }
    if (node.grammar != &grammar && !holds_only_leaves(*node.grammar, node.classes)) {
      where_.fail(quote(name) + " is of " + node.grammar->name + ", but " + grammar.name +
                  " is needed here");
    }
    Renaming renaming{{}, static_cast<std::uint32_t>(scope.size())};
    const NameScope& matched_under = found->second.scope;
    for (auto binder = matched_under.rbegin(); binder != matched_under.rend(); ++binder) {
      const bool absent = std::ranges::count(node.absent, renaming.targets.size()) > 0;
      renaming.targets.push_back(index_in(scope, *binder));
      if (!absent && !renaming.targets.back()) {
        where_.fail("the variable " + quote(*binder) + " could escape in " + quote(name) +
                    ": bind it again, substitute for it, or require `" + *binder + " not in " +
                    name + "`");
      }
    }
    return {.operation = operation, .node = found->second.node, .renaming = renaming};
  }

  void require_arguments(const Form& form, std::size_t count) const {
    if (form.arguments.size() != count) {
      where_.fail(quote(form.head) + " takes " + std::to_string(count) + " arguments");
    }
  }

  void call(Form& form, const Function& function, const Calculus& calculus, const NameScope& scope,
            bool on_each) {
    require_arguments(form, function.takes.size());
    if (function.gives != &calculus) {
      where_.fail(quote(form.head) + " gives " + function.gives->name + ", but " + calculus.name +
                  " is needed here");
    }
    form.notation = &function.notation;
    const auto is_known = [&](const std::string& name) { return is_metavariable(name, scope); };
    const std::size_t mapped = on_each ? mapped_argument(form, is_known, where_) : SIZE_MAX;
    for (std::size_t i = 0; i < form.arguments.size(); ++i) {
      if (i == mapped) {
        recipe_.push_back(use(sequence_name(form.arguments[i]), Operation::matched,
                              function.takes[i]->grammar, scope));
      } else {
        compile(form.arguments[i], *function.takes[i], scope);
      }
    }
    recipe_.push_back(on_each ? call_on_each(function, mapped, where_)
                              : Instruction{.operation = Operation::call, .function = &function});
  }

  void built_in(Form& form, const Calculus& calculus, const NameScope& scope) {
    const auto arithmetic = std::ranges::find(kArithmeticNames, form.head);
    if (form.head == "subst" && form.arguments.size() == 3 &&
        is_variable_name(form.arguments[1], calculus.grammar) &&
        is_metavariable(form.arguments[1].head, scope)) {
      for (Form& argument : form.arguments) compile(argument, calculus, scope);
      recipe_.push_back({.operation = Operation::replace});
    } else if (form.head == "subst") {
      require_arguments(form, 3);
      check_binder(form.arguments[1], calculus.grammar, scope);
      NameScope inner = scope;
      inner.push_back(form.arguments[1].head);
      compile(form.arguments[0], calculus, inner);
      compile(form.arguments[2], calculus, scope);
      recipe_.push_back({.operation = Operation::substitute});
    } else if (form.head == "plug") {
      require_arguments(form, 2);
      compile(form.arguments[1], calculus, scope);
      recipe_.push_back(use(to_sexp(form.arguments[0]), Operation::plug, calculus.grammar, scope));
    } else if (arithmetic != kArithmeticNames.end()) {
      require_arguments(form, 2);
      for (Form& argument : form.arguments) operand(argument, form.head, calculus, scope);
      recipe_.push_back(
          {.operation = Operation::calculate,
           .arithmetic = static_cast<Arithmetic>(arithmetic - kArithmeticNames.begin())});
    } else if (form.head == "evaluate" && options_.translation_functions != nullptr) {
      require_arguments(form, 1);
      compile(form.arguments[0], calculus, scope);
      recipe_.push_back({.operation = Operation::evaluate, .calculus = &calculus});
    } else {
      fail_on_unknown(form.head, calculus);
    }
  }

  void operand(Form& form, const std::string& operation, const Calculus& calculus,
               const NameScope& scope) {
    compile(form, calculus, scope);
    const Instruction& last = recipe_.back();
    if (last.kind == Kind::numeral || last.operation == Operation::calculate ||
        last.operation == Operation::call)
      return;
    if (recipe_.back().operation == Operation::matched) {
      const Pattern::Node& node = left_.pattern.nodes[recipe_.back().node];
      const bool other_leaves =
          (node.classes & (node.grammar->variables | node.grammar->strings)) != 0;
      if (!other_leaves && holds_only_leaves(*node.grammar, node.classes)) return;
    }
    where_.fail(quote(operation) + (operation == "sum" ? " adds" : " takes") + " numerals, and " +
                quote(form.head) + " may be something else");
  }

  [[noreturn]] void fail_on_unknown(const std::string& name, const Calculus& calculus) const {
    std::vector<std::string> known = callable_names(calculus);
    if (options_.translation_functions != nullptr)
      std::ranges::copy(keys_of(*options_.translation_functions), std::back_inserter(known));
    where_.fail(unknown_name(calculus.name + " constructor or function", name, known));
  }

  const LeftSide& left_;
  const Yaml& where_;
  const RecipeOptions& options_;
  Recipe recipe_;
};

}  // namespace

Recipe compile_recipe(Form& form, const LeftSide& left, const Calculus& calculus, const Yaml& where,
                      const RecipeOptions& options) {
  return RecipeCompiler(left, where, options).whole(form, calculus);
}

Clause read_clause(const Yaml& equation, const Function& function,
                   const ByName<Function>* translation_functions) {
  const std::vector<Form> sides = read_forms(equation);
  if (sides.size() != 3 || sides[1].head != "=" || sides[0].head != function.name ||
      sides[0].arguments.size() != function.takes.size()) {
    equation.fail("expected `(" + function.name + " …) = …` with " +
                  std::to_string(function.takes.size()) + " arguments");
  }
  Clause clause{{}, {}, sides[0], sides[2], {}};
  clause.left.notation = &function.notation;
  LeftSide left;
  for (std::size_t i = 0; i < function.takes.size(); ++i) {
    compile_pattern(left, clause.left.arguments[i], function.takes[i]->grammar, equation);
  }
  clause.recipe = compile_recipe(clause.right, left, *function.gives, equation,
                                 {.translation_functions = translation_functions});
  clause.pattern = std::move(left.pattern);
  return clause;
}

}  // namespace certcheck
