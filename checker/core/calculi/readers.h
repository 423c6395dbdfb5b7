// From a calculus file to what it means. These refuse only what they can give no meaning to. What
// has one, but is unlikely to be the author's, is refused outside the core.
#pragma once

#include <set>

#include "core/calculi/description.h"
#include "core/rules/calculus.h"

namespace certcheck {

// `calculus` has its name, and stays where it is, because its parts point at each other.
void read_calculus(const Description& description, Calculus& calculus);

using CalculusNamed = std::function<const Calculus&(const Yaml&)>;
// Fills `functions`, which the translations then point into.
std::vector<Translation> read_translations(const Yaml& document, ByName<Function>& functions,
                                           const CalculusNamed& calculus_named);

void read_grammar(const GrammarDescription& description, Grammar& grammar);
// The key names the operands, and the value is the template. Only a constructor has binders.
Notation read_notation(const SectionItem& definition, std::size_t arguments,
                       const Constructor* constructor = nullptr);
void read_notations(const Section& notation, ByName<Constructor>& constructors,
                    ByName<Function>& functions);

bool holds_only_leaves(const Grammar& grammar, ClassSet classes);
bool is_variable_name(const Form& form, const Grammar& grammar);
// Whether every production and leaf of `inner` is one of `outer`.
bool is_within(const Grammar& grammar, ClassSet inner, ClassSet outer);
ClassSet classes_of_child(const Constructor& constructor, std::size_t child);

// The judgments that a grammar implies: that a variable is in a class, and that two sequences
// make a third.
Premise membership(Calculus& calculus, const Grammar& grammar, std::size_t variable,
                   ClassSet wanted);
const Judgment& joining(Calculus& calculus);

// Gives each word of one rule its meaning.
class SchemaReader {
 public:
  // A conclusion is a premise here. A constant is a term in which an unknown name is a free
  // variable.
  enum class Side { left, right, premise, constant };
  struct Site {
    Side side;
    const Calculus* calculus;
    Place where;
    const Grammar* grammar = &calculus->grammar;
    ClassSet classes = grammar->named_classes;  // that may stand here
    NameScope scope = {};
  };

  // `shared` has the functions of a document of translations.
  explicit SchemaReader(Rule& rule, const ByName<Function>* shared = nullptr)
      : rule_(rule), shared_(shared) {}

  // In premises, a word that any of them binds is a name throughout. So they are all surveyed
  // first.
  void survey(const Form& form, const Site& site, bool in_substitution = false);
  Schema read(Form form, const Site& site);
  [[nodiscard]] std::optional<std::size_t> find(std::string_view text, Variable::Role role) const;

  bool allows_contexts = false;
  std::vector<Premise> implied;  // by calls and runs in the premises so far, innermost first

 private:
  std::size_t name(const Form& form, const Site& site);
  std::size_t use(const std::string& text, Variable::Role role, ClassSet classes, const Site& site,
                  Schema& made);
  void construct(Form& form, const Site& site, Schema& made);
  void word(const Site& site, Schema& made);
  Schema sequence(const Form& item, const Site& site);
  void operation(const Form& form, const Site& site, Schema& made, bool on_each = false);
  void imply(Schema& made, Demand demand);

  Rule& rule_;
  const ByName<Function>* shared_;
  std::set<std::string> words_;  // of the premises, outside the bodies of substitutions
  std::size_t before_the_right_side_ = SIZE_MAX;  // variables
};

// The premises of a reduction rule, or with its conclusion, an inference rule. Gives the judgment.
Judgment* read_premises(SchemaReader& reader, Rule& rule, Calculus& calculus,
                        const std::vector<Yaml>& premises,
                        const std::optional<Yaml>& conclusion = {});

}  // namespace certcheck
