#include "agda/exporting/jobs.h"

#include <fmt/core.h>

#include <algorithm>

#include "agda/project/findings.h"
#include "agda/syntax/agda_text.h"
#include "agda/syntax/evaluator.h"
#include "reader/form.h"

namespace certcheck::agda {
namespace {

// Agda is slow on a long list, so jobs go in parts.
constexpr std::size_t kJobsInAList = 40;

class CallResolver {
 public:
  CallResolver(const Checked& checked, const Export& exported, AgdaCode& code)
      : checked_(checked), exported_(exported), code_(code) {}

  Callable run() {
    Form call = exported_.call ? read_form(*exported_.call) : Form{exported_.name.string(), {}};
    if (!call.is_list) call.arguments = usual_arguments(resolve(call.head));
    append(call);
    if (subjects_ != 1)
      throw Obstacle("the call must have exactly one $, which stands for the sample");
    return made_;
  }

  [[nodiscard]] const Definition& resolve(const std::string& name) const {
    if (const Definition* declared = checked_.definition(name)) return *declared;
    std::vector<const Definition*> found;
    for (const auto& [qualified, definition] : checked_.signature.definitions()) {
      if (definition.datatype != nullptr && abbreviates(name, qualified))
        found.push_back(&definition);
    }
    if (found.size() == 1 && checked_.modules.named(name).empty()) return *found[0];
    if (found.size() + checked_.modules.named(name).size() > 1)
      throw Obstacle(quote(name) + " has several meanings; qualify it with its module");
    throw Obstacle("the formalization has no public definition " + quote(name));
  }

 private:
  [[nodiscard]] bool is_subject(const Ref& type) const {
    const Formalization& formalization = *checked_.formalization;
    const Calculus* source = &exported_.chain.source();
    if (exported_.shows != Export::Shows::simulation)
      return type->is(Shape::defined) && formalization.is_term_type(type->head) &&
             formalization.term_types.at(type->head) == source;
    const std::optional<Reduction> reduction = formalization.reduction(type);
    return reduction && reduction->calculus == source;
  }

  // The sample goes in the first place that takes one, and Agda infers the rest.
  [[nodiscard]] std::vector<Form> usual_arguments(const Definition& function) const {
    std::vector<Form> arguments;
    bool placed = false;
    for (const Ref& binder : Telescope(function.type).binders) {
      if (binder->visibility != Visibility::visible) continue;
      const bool here = !placed && is_subject(binder->arguments[0]);
      arguments.push_back({here ? "$" : "_", {}});
      placed = placed || here;
    }
    if (!placed) throw Obstacle(function.name + " has no visible argument for a " + subject_name());
    return arguments;
  }

  [[nodiscard]] std::string subject_name() const {
    return (exported_.shows == Export::Shows::simulation ? "derivation in " : "term of ") +
           exported_.chain.source().name;
  }

  void write(const std::string& text) { (subjects_ == 0 ? made_.before : made_.after) += text; }

  void append(const Form& call) {
    const Definition& function = resolve(call.head);
    code_.used.insert(&function);
    std::vector<Ref> visible = Telescope(function.type).binders;
    std::erase_if(visible,
                  [](const Ref& binder) { return binder->visibility != Visibility::visible; });
    write("(apply (quote " + source_name(function) + ") (");
    for (std::size_t i = 0; i < call.arguments.size(); ++i) {
      if (call.arguments[i].head == "$") {
        if (i >= visible.size() || !is_subject(visible[i]->arguments[0]))
          throw Obstacle("where $ stands, " + function.name + " takes no " + subject_name());
        made_.takes = visible[i]->arguments[0]->head;
        ++subjects_;
      } else if (call.arguments[i].head == "_") {
        write("infer");
      } else {
        append(call.arguments[i]);
      }
      write(" ∷ ");
    }
    write("[]))");
  }

  const Checked& checked_;
  const Export& exported_;
  AgdaCode& code_;
  Callable made_{nullptr, "", ""};
  std::size_t subjects_ = 0;
};

}  // namespace

std::optional<Callable> resolve_call(const Checked& checked, const Export& exported, AgdaCode& code,
                                     Report& report) {
  try {
    CallResolver resolver(checked, exported, code);
    static_cast<void>(resolver.resolve(exported.name.string()));
    if (exported.shows != Export::Shows::statement) return resolver.run();
  } catch (const Obstacle& obstacle) {
    reject(report, exported.name.location(), "map", exported.name.string(), "unresolved",
           obstacle.what());
  }
  return std::nullopt;
}

Jobs::Id Jobs::add(const Sample& sample, const std::string& call, const std::string& purpose,
                   bool value_wanted) {
  const auto [entry, is_new] = ids_.try_emplace({&sample, call}, jobs_.size());
  if (is_new) jobs_.push_back({&sample, call, value_wanted, purpose});
  return entry->second;
}

std::optional<std::string> Jobs::endpoint(const Sample& sample, bool target) {
  const auto relation = checked_.formalization->relations.find(sample.type->head);
  if (relation == checked_.formalization->relations.end()) return std::nullopt;
  std::string& name = endpoint_functions_[{relation->first, target}];
  if (name.empty()) {
    name = "endpoint" + std::to_string(endpoint_functions_.size());
    const Telescope telescope(relation->first->type);
    std::string hidden;
    std::string applied;
    for (std::size_t i = 0; i < telescope.binders.size(); ++i) {
      hidden += fmt::format(" {{x{}}}", i);
      const Visibility visibility = telescope.binders[i]->visibility;
      applied += fmt::format(fmt::runtime(visibility == Visibility::visible  ? " x{}"
                                          : visibility == Visibility::hidden ? " {{x{}}}"
                                                                             : " {{{{x{}}}}}"),
                             i);
    }
    code_.used.insert(relation->first);
    code_.text += fmt::format("{0} : ∀{1} → {2}{3} → _\n{0}{1} _ = x{4}\n", name, hidden,
                              source_name(*relation->first), applied,
                              target ? relation->second.target : relation->second.source);
  }
  return "(apply (quote " + name + ") (sample ∷ []))";
}

void Jobs::run() {
  std::vector<std::vector<Id>> lists;
  for (Id id = 0; id < jobs_.size(); ++id) {
    if (id % kJobsInAList == 0) lists.emplace_back();
    lists.back().push_back(id);
  }
  results_ = run("normalForms", lists).jobs;
  for (Id id = 0; id < jobs_.size(); ++id) {
    if (!results_.contains(id))
      throw AgdaFailure({}, "Agda printed nothing for " + jobs_[id].sample->name);
  }
}

void Jobs::describe_stuck(const std::set<Id>& stuck) {
  std::set<const Definition*> mentioned;
  std::vector<Id> enough;
  for (const Id id : stuck) {
    const std::size_t before = mentioned.size();
    for_each_part(result(id).value, [&](const Ref& part) {
      if (part->head != nullptr && part->head->sort == Definition::Sort::undescribed)
        mentioned.insert(part->head);
    });
    if (mentioned.size() > before) enough.push_back(id);
  }
  run("leftOver", {enough});
}

Output Jobs::run(const std::string& function, const std::vector<std::vector<Id>>& lists) {
  AgdaCode code = code_;
  code.text += "erased = ";
  for (const Definition* datatype : in_order(checked_.formalization->object_types)) {
    for (const Definition* constructor : datatype->constructors) {
      code.used.insert(constructor);
      code.text += "quote " + source_name(*constructor) + " ∷ ";
    }
  }
  code.text += "noNames\n";
  std::set<const Sample*> defined;
  for (const std::vector<Id>& list : lists) {
    std::string call = "unquoteDecl = " + function + " erased (\n";
    for (const Id id : list) {
      const Job& job = jobs_[id];
      if (defined.insert(job.sample).second) code.text += job.sample->definition;
      call += fmt::format("  job {} (quote {}) {} {} ∷\n", id, job.sample->agda_name, job.call,
                          job.value_wanted);
    }
    code.text += call + "  [])\n";
  }
  return read_output(checked_.run(code), checked_.signature);
}

}  // namespace certcheck::agda
