#include "agda/syntax/agda_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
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
  SourcePrinter(AgdaCode* code, const std::set<const Definition*>& abbreviated)
      : code_(code), abbreviated_(abbreviated) {}

  std::string print(const Ref& expr) {
    if (expr->binds()) return binder(expr);
    if (expr->is(Shape::natural) || expr->is(Shape::string)) return expr->text;
    if (expr->is(Shape::sort)) return "Set";
    if (expr->is(Shape::bound) && expr->number < names_.size())
      return application(names_[names_.size() - 1 - expr->number], expr);
    if (expr->is(Shape::local)) return application(expr->text, expr);
    if (expr->head == nullptr) return "_";
    if (code_ == nullptr) return application(expr->head->short_name(), expr);
    code_->used.insert(expr->head);
    std::string text = application(source_name(*expr->head), expr);
    const std::optional<std::size_t> height = closed_height(expr);
    if (!height) return text;
    std::string name = fmt::format("t{:x}", std::hash<std::string>()(text));
    code_->abbreviations.emplace(*height, name + " = " + text + "\n");
    return name;
  }

 private:
  [[nodiscard]] std::optional<std::size_t> closed_height(const Ref& expr) const {
    if (!expr->is(Shape::constructor) || !abbreviated_.contains(expr->head->datatype) ||
        expr->head->datatype->type->is(Shape::pi))
      return std::nullopt;
    std::size_t height = 0;
    for (const Ref& argument : expr->arguments) {
      const std::optional<std::size_t> below = closed_height(argument);
      if (!below) return std::nullopt;
      height = std::max(height, *below + 1);
    }
    return height;
  }

  std::string binder(const Ref& expr) {
    const std::string domain = expr->is(Shape::pi) ? print(expr->arguments[0]) : "";
    names_.push_back(code_ != nullptr ? "x" + std::to_string(names_.size()) : expr->text);
    const std::string name = names_.back();
    std::string body = print(expr->arguments.back());
    names_.pop_back();
    if (expr->is(Shape::lambda)) return "λ " + bracket(name, expr->visibility) + " → " + body;
    if (expr->visibility != Visibility::visible && code_ == nullptr) return body;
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
    for (std::size_t i = 0; i < expr->arguments.size(); ++i) {
      const bool parameter = constructs && i < expr->head->datatype->parameters;
      const Visibility visibility = parameter   ? Visibility::hidden
                                    : i < arity ? telescope.binders[i]->visibility
                                                : Visibility::visible;
      const bool inferred = visibility != Visibility::visible &&
                            (code_ == nullptr || parameter ||
                             (constructs && forces(telescope.result, arity - 1 - i)));
      const std::string argument = inferred ? "_" : print(expr->arguments[i]);
      if (visibility == Visibility::visible) unwritten.clear();
      unwritten += " " + bracket(argument, visibility);
      if (visibility == Visibility::visible || argument != "_")
        text += std::exchange(unwritten, "");
    }
    return text;
  }

  AgdaCode* code_;  // null for an outline
  const std::set<const Definition*>& abbreviated_;
  std::vector<std::string> names_;
};

}  // namespace

std::string source_name(const Definition& definition) {
  std::string name = definition.name;
  for (std::size_t at = name.find("._."); at != std::string::npos; at = name.find("._."))
    name.erase(at, 2);  // anonymous modules
  return name;
}

void AgdaCode::merge(const AgdaCode& other) {
  text += other.text;
  used.insert(other.used.begin(), other.used.end());
  abbreviations.insert(other.abbreviations.begin(), other.abbreviations.end());
}

std::string AgdaCode::whole() const {
  std::string all;
  for (const auto& abbreviation : abbreviations) all += abbreviation.second;
  return all + text;
}

std::string to_source(const Ref& expr, AgdaCode& code,
                      const std::set<const Definition*>& abbreviated) {
  return SourcePrinter(&code, abbreviated).print(expr);
}

std::string to_outline(const Ref& expr) { return SourcePrinter(nullptr, {}).print(expr); }

std::string to_canonical(const Ref& expr) {
  std::string text = "(" + std::to_string(static_cast<int>(expr->shape)) + " " +
                     std::to_string(expr->number) + " ";
  if (expr->head != nullptr) text += expr->head->name;
  if (expr->is(Shape::natural) || expr->is(Shape::string)) text += expr->text;
  for (const Ref& argument : expr->arguments) text += to_canonical(argument);
  return text + ")";
}

}  // namespace certcheck::agda
