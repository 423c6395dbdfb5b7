#include "report/binder_names.h"

#include <algorithm>
#include <utility>

namespace certcheck {
namespace {

// Past this, a name is assumed to capture, so that printing stays linear.
constexpr std::size_t kNodesSearched = 500;

}  // namespace

std::vector<Term> free_variables(Term term) {
  std::vector<Term> found;
  std::unordered_set<Term> seen;
  std::vector<Term> pending{term};
  while (!pending.empty()) {
    const Term part = pending.back();
    pending.pop_back();
    if (!part.has_free_variable() || !seen.insert(part).second) continue;
    if (part.kind() == Kind::free) found.push_back(part);
    for (std::size_t i = part.arity(); i > 0; --i) pending.push_back(part.child(i - 1));
  }
  return found;
}

BinderNames::BinderNames(Term root, std::function<bool(std::string_view)> usable)
    : usable_(std::move(usable)) {
  for (const Term variable : free_variables(root)) free_.insert(variable.text());
}

bool BinderNames::would_capture(Term node, std::size_t binder, const std::string& name) const {
  const auto outer = depths_.find(name);
  const bool shadows = outer != depths_.end() && !outer->second.empty();
  if (!shadows && !free_.contains(name)) return false;
  const std::size_t index = shadows ? scope_.size() - 1 - outer->second.back() : 0;
  std::vector<std::pair<Term, std::size_t>> pending;
  for (std::size_t i = 0; i < node.arity(); ++i) {
    if (std::ranges::count(node.constructor()->children[i].binders, binder) == 0) continue;
    pending.emplace_back(node.child(i), index + node.binders_over(i));
  }
  for (std::size_t searched = 0; !pending.empty(); ++searched) {
    const auto [part, sought] = pending.back();
    pending.pop_back();
    if (shadows ? part.loose() <= sought : !part.has_free_variable()) continue;
    if (shadows ? part.loose() == sought + 1 : part.kind() == Kind::free && part.text() == name)
      return true;
    if (searched > kNodesSearched) return true;
    for (std::size_t i = 0; i < part.arity(); ++i) {
      pending.emplace_back(part.child(i), sought + part.binders_over(i));
    }
  }
  return false;
}

std::vector<std::string> BinderNames::choose(Term node) {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < node.constructor()->binders.size(); ++i) {
    std::string name(node.binder(i).text());
    const std::string stem = usable_(name + "1") ? name : "x";
    while (!usable_(name) || std::ranges::count(names, name) > 0 || would_capture(node, i, name)) {
      name = stem + std::to_string(++last_suffix_[stem]);
    }
    names.push_back(name);
  }
  return names;
}

void BinderNames::push(const std::string& name) {
  depths_[name].push_back(scope_.size());
  scope_.push_back(name);
}

void BinderNames::pop() {
  depths_[scope_.back()].pop_back();
  scope_.pop_back();
}

std::string BinderNames::name_of(std::uint32_t index) const {
  if (index < scope_.size()) return scope_[scope_.size() - 1 - index];
  return "bound" + std::to_string(index - scope_.size());  // its binder is not in sight
}

}  // namespace certcheck
