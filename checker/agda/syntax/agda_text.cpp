#include "agda/syntax/agda_text.h"

#include <algorithm>
#include <utility>

namespace certcheck::agda {
namespace {

// Whether unifying with the expression determines the bound variable.
bool forces(const Ref& expr, std::uint64_t index) {
  if (expr->loose <= index) return false;
  if (expr->is(Shape::lambda)) return forces(expr->arguments[0], index + 1);
  if (expr->is(Shape::bound)) return expr->number == index && expr->arguments.empty();
  const bool rigid = expr->is(Shape::constructor) ||
                     (expr->is(Shape::defined) && expr->head->sort == Definition::Sort::datatype);
  return rigid && std::ranges::any_of(expr->arguments,
                                      [&](const Ref& argument) { return forces(argument, index); });
}

std::string bracket(const std::string& text, Visibility visibility) {
  if (visibility == Visibility::visible)
    return text.find(' ') == std::string::npos ? text : "(" + text + ")";
  return visibility == Visibility::hidden ? "{" + text + "}" : "{{" + text + "}}";
}

class SourcePrinter {
 public:
  explicit SourcePrinter(std::set<const Definition*>* used) : used_(used) {}

  std::string print(const Ref& expr) {
    if (expr->binds()) return binder(expr);
    if (expr->is(Shape::natural) || expr->is(Shape::string)) return expr->text;
    if (expr->is(Shape::sort)) return "Set";
    if (expr->is(Shape::bound) && expr->number < names_.size())
      return application(names_[names_.size() - 1 - expr->number], expr);
    if (expr->is(Shape::local)) return application(expr->text, expr);
    if (expr->head == nullptr) return "_";
    if (used_ != nullptr) used_->insert(expr->head);
    return application(used_ != nullptr ? source_name(*expr->head) : expr->head->short_name(),
                       expr);
  }

 private:
  std::string binder(const Ref& expr) {
    const std::string domain = expr->is(Shape::pi) ? print(expr->arguments[0]) : "";
    names_.push_back(used_ != nullptr ? "x" + std::to_string(names_.size()) : expr->text);
    const std::string name = names_.back();
    std::string body = print(expr->arguments.back());
    names_.pop_back();
    if (expr->is(Shape::lambda)) return "λ " + bracket(name, expr->visibility) + " → " + body;
    if (expr->visibility != Visibility::visible && used_ == nullptr) return body;
    if (expr->visibility == Visibility::visible && !mentions(expr->arguments[1], 0)) {
      return (expr->arguments[0]->is(Shape::pi) ? "(" + domain + ")" : domain) + " → " + body;
    }
    return bracket(name + " : " + domain, expr->visibility) + " → " + body;
  }

  std::string application(std::string text, const Ref& expr) {
    const Telescope telescope(expr->head != nullptr && expr->head->type ? expr->head->type
                                                                        : make({}));
    const std::size_t arity = telescope.binders.size();
    const bool constructs = expr->is(Shape::constructor) && expr->head->datatype != nullptr;
    std::string unwritten;  // hidden arguments that matter only if a later one is written
    for (std::size_t i = constructs ? expr->head->datatype->parameters : 0;
         i < expr->arguments.size(); ++i) {
      const Visibility visibility =
          i < arity ? telescope.binders[i]->visibility : Visibility::visible;
      const bool inferred =
          visibility != Visibility::visible &&
          (used_ == nullptr || (constructs && forces(telescope.result, arity - 1 - i)));
      const std::string argument = inferred ? "_" : print(expr->arguments[i]);
      if (visibility == Visibility::visible) unwritten.clear();
      unwritten += " " + bracket(argument, visibility);
      if (visibility == Visibility::visible || argument != "_")
        text += std::exchange(unwritten, "");
    }
    return text;
  }

  std::set<const Definition*>* used_;  // null for an outline
  std::vector<std::string> names_;
};

}  // namespace

std::string source_name(const Definition& definition) {
  std::string name = definition.name;
  for (std::size_t at = name.find("._."); at != std::string::npos; at = name.find("._."))
    name.erase(at, 2);  // anonymous modules
  return name;
}

std::string to_source(const Ref& expr, std::set<const Definition*>& used) {
  return SourcePrinter(&used).print(expr);
}

std::string to_outline(const Ref& expr) { return SourcePrinter(nullptr).print(expr); }

std::string to_canonical(const Ref& expr) {
  std::string text = "(" + std::to_string(static_cast<int>(expr->shape)) + " " +
                     std::to_string(expr->number) + " ";
  if (expr->head != nullptr) text += expr->head->name;
  if (expr->is(Shape::natural) || expr->is(Shape::string)) text += expr->text;
  for (const Ref& argument : expr->arguments) text += to_canonical(argument);
  return text + ")";
}

}  // namespace certcheck::agda
