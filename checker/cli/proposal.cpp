#include "cli/proposal.h"

#include "report/explain.h"

namespace certcheck {

Outcome checked(const Session& session, const CertificateWriter& writer, const std::string& text) {
  const std::string& output = session.arguments.output;
  const std::string name = output.empty() || output == "-" ? "<certificate>" : output;
  Outcome outcome{check_source({name, writer.text()}, session.library, session.arguments.limits,
                               session.observer)};
  outcome.certificate = writer.text();
  outcome.text_is_all = outcome.report.verdict() == Verdict::verified;
  if (outcome.text_is_all) outcome.text = text;
  return outcome;
}

Outcome explaining(const Session& session, const std::function<Outcome(Store&)>& work) {
  Store store(session.arguments.limits);
  std::optional<Rejection> rejection;
  try {
    return work(store);
  } catch (const Rejection& thrown) {
    rejection = thrown;
  } catch (const NoClause& cause) {
    rejection.emplace(Code::undefined, 0, fault::Undefined{nullptr, {}, cause});
  }
  Outcome outcome;
  outcome.report.results.push_back({{},
                                    session.arguments.subject,
                                    session.arguments.command,
                                    Verdict::rejected,
                                    std::string(name_of(rejection->code)),
                                    explain(store, session.library, *rejection)});
  return outcome;
}

}  // namespace certcheck
