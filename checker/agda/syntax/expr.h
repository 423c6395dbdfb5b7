// Agda's terms, as its reflection prints them. Binders use de Bruijn indices, and code that goes
// under one opens it with a `local`, so every term that is passed around is closed.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace certcheck::agda {

struct Definition;
struct Expr;
using Ref = std::shared_ptr<const Expr>;

enum class Visibility { visible, hidden, instance };

struct Expr {
  enum class Shape {
    // These five are a head with arguments. A constructor's include its datatype's parameters.
    bound,
    local,
    meta,
    constructor,
    defined,
    lambda,  // the one argument is the body
    pi,      // the two arguments are the domain and the body
    natural,
    string,
    sort,
    unknown,  // erased, or left for Agda to infer
    opaque,   // something that reflection does not spell out
  };

  [[nodiscard]] bool is(Shape wanted) const { return shape == wanted; }
  [[nodiscard]] bool binds() const { return is(Shape::lambda) || is(Shape::pi); }

  Shape shape = Shape::unknown;
  std::uint64_t number = 0;  // of a bound variable, a local or a metavariable
  const Definition* head = nullptr;
  std::string text = {};  // a literal, or a variable's name
  std::vector<Ref> arguments = {};
  Visibility visibility = Visibility::visible;
  std::uint64_t loose = 0;  // set by `make`
};

using Shape = Expr::Shape;

Ref make(Expr expr);
Ref with_arguments(const Ref& expr, std::vector<Ref> arguments);

// β-reduces as it goes.
Ref apply_to(const Ref& function, std::span<const Ref> arguments);
inline Ref apply_to(const Ref& function, const Ref& argument) {
  return apply_to(function, std::span(&argument, 1));
}
// The last value is for index 0.
Ref instantiate(const Ref& expr, std::span<const Ref> values);
// The body of a lambda or pi, for this value of its variable.
inline Ref open(const Ref& binder, const Ref& value) {
  return instantiate(binder->arguments.back(), {&value, 1});
}
// λ local. body
Ref abstract(const Ref& local, const Ref& body, Visibility visibility = Visibility::visible);

// Whether the index, counted from outside the expression, occurs in it.
bool mentions(const Ref& expr, std::uint64_t index);
// In pre-order, and without opening binders.
void for_each_part(const Ref& expr, const std::function<void(const Ref&)>& visit);
// Up to the names of binders.
bool identical(const Ref& a, const Ref& b);

// A type's chain of pis, and what it ends in. Each part is under the binders before it.
struct Telescope {
  explicit Telescope(Ref type);
  [[nodiscard]] const Ref& domain(std::size_t i) const { return binders[i]->arguments[0]; }
  [[nodiscard]] bool is_visible(std::size_t i) const {
    return binders[i]->visibility == Visibility::visible;
  }

  std::vector<Ref> binders;
  Ref result;
};

// Numbers new locals, in order of creation.
class Locals {
 public:
  static constexpr std::uint64_t kFirst = std::uint64_t{1} << 40U;  // above Agda's metavariables

  Ref fresh(std::string name) {
    return make({.shape = Shape::local, .number = next_++, .text = std::move(name)});
  }
  [[nodiscard]] std::uint64_t next() const { return next_; }

 private:
  std::uint64_t next_ = kFirst;
};

}  // namespace certcheck::agda
