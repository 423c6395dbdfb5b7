// A digest is of a whole definition as Agda reflects it, up to what has no meaning: the names of
// variables and of helpers, the order of constructors, and η. Each declaration that it mentions has
// an entry of its own. A helper has none, and is written into the text of what uses it.
#include <algorithm>
#include <set>
#include <sstream>

#include "agda/engine/clauses.h"
#include "agda/lock/digests.h"
#include "agda/lock/encoding.h"
#include "agda/project/names.h"

namespace certcheck::agda {
namespace {

// The standard library moves names between such modules from one release to the next.
std::string stable_name(std::string name) {
  for (const std::string_view part : {".Base.", ".Core.", ".Negation.", ".Decidable."}) {
    for (std::size_t at = name.find(part); at != std::string::npos; at = name.find(part))
      name.erase(at, part.size() - 1);
  }
  return name;
}

// λ x → f x is f.
Ref contracted(Ref expr) {
  if (!expr->is(Shape::lambda)) return expr;
  const Ref body = contracted(expr->arguments[0]);
  if (!body->is_application() || body->arguments.empty()) return expr;
  const Ref last = contracted(body->arguments.back());
  const Ref rest = make(*body, body->arguments.first(body->arguments.size() - 1));
  if (!last->is(Shape::bound) || last->number != 0 || !last->arguments.empty() || mentions(rest, 0))
    return expr;
  const Ref nothing = unknown();
  return instantiate(rest, {&nothing, 1});
}

class SecondDigests : public Digests {
 public:
  SecondDigests(const Described& described, Lock& lock) : described_(described), lock_(lock) {}

  // Agda can describe a private or local postulate only while something public uses it. So it has
  // a digest of its source and, after a dash, of what Agda said.
  void statement(const std::string& section, const Declaration& declaration) override {
    const Definition* found = described_.definition(&declaration);
    const std::string assumed =
        declaration.sort == Declaration::Sort::postulate ? " postulated" : "";
    Text text;
    if (found != nullptr) {
      write(found->stated_type, text);
      lock_.sections[section][declaration.name] = {digest(text.all + assumed), declaration.text,
                                                   declaration.location};
    } else {
      std::set<std::string> types;
      for (const Definition& axiom : described_.reflected.definitions()) {
        if (!axiom.is(Definition::Sort::axiom) ||
            axiom.short_name() != last_part(declaration.name) ||
            described_.modules().module_of(axiom.name) !=
                described_.modules().module_of(declaration.name))
          continue;
        write(axiom.stated_type, text = {});
        types.insert(text.all);
      }
      std::string reflected;
      for (const std::string& type : types) reflected += type;
      lock_.sections[section][declaration.name] = {
          digest(as_written(declaration)) + (types.empty() ? "" : "-" + digest(reflected)),
          declaration.text, declaration.location};
    }
    add_pending();
  }

  void definition(const Definition& defined) override {
    Text unused;
    write_name(defined, unused);
    add_pending();
  }

 private:
  struct Text {
    std::string all;
    std::vector<const Definition*> helpers;  // in the order in which they were written in
  };

  [[nodiscard]] bool is_standard(const Definition& definition) const {
    const Module* module = described_.modules().module_of(definition.name);
    return !definition.is_lambda && (module == nullptr || module->origin == Origin::standard);
  }

  void add_pending() {
    while (!pending_.empty()) {
      const Definition& defined = *pending_.back();
      pending_.pop_back();
      const Declaration& declared = *described_.declaration_of(defined);
      Text text;
      write_definition(defined, text);
      if (declared.sealed) text.all += as_written(declared);
      Lock::Entry& entry = lock_.sections["definitions"][declared.name];
      entry = {digest(entry.digest + text.all), "", declared.location};
    }
  }

  void write_name(const Definition& definition, Text& text) {
    if (is_standard(definition)) {
      text.all += stable_name(definition.name);
    } else if (const Definition* whole =
                   definition.datatype != nullptr ? definition.datatype : definition.record) {
      write_name(*whole, text);
      const bool only_one = whole->is_record && definition.datatype != nullptr;
      text.all += "." + (only_one ? "" : definition.short_name());
    } else if (const Declaration* declared =
                   definition.is_lambda ? nullptr : described_.declaration_of(definition)) {
      text.all += declared->name;
      if (seen_.insert(&definition).second) pending_.push_back(&definition);
    } else {
      const auto known = std::ranges::find(text.helpers, &definition);
      text.all += "#" + std::to_string(known - text.helpers.begin());
      if (known != text.helpers.end()) return;
      text.helpers.push_back(&definition);
      write_definition(definition, text);
    }
  }

  void write_definition(const Definition& defined, Text& text) {
    text.all += "{" + std::to_string(defined.parameters);
    if (defined.stated_type != nullptr) write(defined.stated_type, text);
    for (const Definition* constructor : in_order(defined.constructors)) {
      text.all += "|" + (defined.is_record ? "record" : constructor->short_name());
      write(constructor->stated_type, text);
    }
    for (const Definition* field : defined.fields) text.all += "|" + field->short_name();
    const Declaration* declared = defined.is_lambda ? nullptr : described_.declaration_of(defined);
    for (const Definition::Clause& clause : defined.clauses) {
      if (declared != nullptr && declared->sealed) break;  // only some versions of Agda show them
      write_clause(defined, clause, text);
    }
    text.all += "}";
  }

  void write_clause(const Definition& function, const Definition::Clause& clause, Text& text) {
    text.all += ";";
    for (const Ref part : spelled_out(function, clause)) write(part, text);
  }

  void write(Ref expr, Text& text) {
    expr = contracted(expr);
    text.all += "(" + encoded(expr->shape) + " " + std::to_string(expr->number) + " ";
    if (expr->is(Shape::pi)) text.all += encoded_binder(*expr);
    if (expr->is_literal() || expr->is(Shape::sort)) text.all += encoded_literal(expr->text);
    if (expr->head != nullptr) write_name(*expr->head, text);
    for (std::size_t i = 0; i < expr->arguments.size(); ++i) {
      if (!is_incidental(expr, i)) write(expr->arguments[i], text);
    }
    text.all += ")";
  }

  // The standard library changes how many levels a name takes.
  [[nodiscard]] bool is_incidental(Ref call, std::size_t position) const {
    const Definition* head = call->head;
    if (head == nullptr || position >= head->telescope.size() ||
        head->telescope.is_visible(position))
      return false;
    return is_standard(*head) && is_about_levels(head->telescope.domain(position)->head);
  }

  // Word by word, with every declaration of the user's that one of those words may be.
  [[nodiscard]] std::string as_written(const Declaration& declaration) const {
    const Modules& modules = described_.modules();
    std::multimap<std::string, const Declaration*, std::less<>> by_word;
    for (const std::string& name : modules.closure_of({modules.home_of(declaration.name)})) {
      const Module& module = modules.all().at(name);
      if (module.origin == Origin::standard) continue;
      for (const std::vector<Declaration>* list :
           {&module.outline.declarations, &module.outline.members}) {
        for (const Declaration& declared : *list) {
          std::istringstream parts{std::string(last_part(declared.name))};
          for (std::string part; std::getline(parts, part, '_');) by_word.emplace(part, &declared);
          by_word.emplace(last_part(declared.name), &declared);
          const std::string owner = declared.name.substr(0, declared.name.rfind('.'));
          if (declared.sort == Declaration::Sort::constructor)
            by_word.emplace(last_part(owner), &declared);
        }
      }
    }
    std::vector<const Declaration*> included{&declaration};
    std::set<std::string> texts;
    for (std::size_t i = 0; i < included.size(); ++i) {
      const std::string own = included[i]->text + " = " + included[i]->body;
      texts.insert(included[i]->name + " : " + own);
      std::istringstream words(own);
      for (std::string word; words >> word;) {
        for (auto [entry, end] = by_word.equal_range(last_part(word)); entry != end; ++entry) {
          if (std::ranges::count(included, entry->second) == 0) included.push_back(entry->second);
        }
      }
    }
    std::string all;
    for (const std::string& text : texts) all += text + "\n";
    return all;
  }

  const Described& described_;
  Lock& lock_;
  std::set<const Definition*> seen_;
  std::vector<const Definition*> pending_;
};

}  // namespace

std::unique_ptr<Digests> digests_of_format_2(const Described& described, Lock& lock) {
  return std::make_unique<SecondDigests>(described, lock);
}

}  // namespace certcheck::agda
