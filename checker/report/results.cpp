#include "report/results.h"

#include <algorithm>
#include <atomic>
#include <new>
#include <thread>

#include "claims/reduction_graph.h"
#include "reader/folders.h"
#include "report/coverage.h"
#include "report/explain.h"

namespace certcheck {

Result result_of(const CheckedClaim& checked, const Library& library) {
  Result result{checked.fields.mapping().location(), checked.name,
                std::string(kKindNames.at(static_cast<std::size_t>(checked.kind))),
                checked.verdict};
  const std::string expected = checked.expect ? quote(name_of(*checked.expect)) : "";
  if (checked.coverage) {
    describe_coverage(checked, result);
    if (!checked.expect) return result;
    result.code = "unexpected";
    result.location = checked.fields.required("expect").location();
    result.explanation.summary =
        "it expects " + expected + ", but it holds: " + result.explanation.summary;
  } else if (checked.rejection) {
    const Rejection& rejection = *checked.rejection;
    result.code = name_of(rejection.code);
    result.location = checked.source.locate(rejection.where);
    result.explanation = explain(checked.store, library, rejection);
    if (checked.expect && checked.verdict == Verdict::rejected) {
      result.explanation.add("note", "the claim expects " + expected + ", which is another code");
    }
    if (const auto* no_path = std::get_if<fault::NoPath>(&rejection.fault)) {
      result.facts["counterexample"] = no_path->target->graph->complete();
    }
  } else {
    result.code = "limit";
    result.explanation.summary = checked.limit;
  }
  return result;
}

void reporting_errors(Report& report, const std::string& file, const std::function<void()>& work) {
  try {
    work();
  } catch (const Malformed& error) {
    report.errors.push_back({error.location(), error.what()});
  } catch (const LimitReached& limit) {
    report.errors.push_back({{file}, limit.what(), Verdict::undecided});
  } catch (const std::bad_alloc&) {
    report.errors.push_back({{file}, "ran out of memory", Verdict::undecided});
  }
}

Report check_source(Source source, const Library& library, const Limits& limits,
                    const Observer& observer) {
  Report report;
  const Listener listener{[&](const CheckedClaim& checked) {
                            report.results.push_back(result_of(checked, library));
                            if (observer) observer(checked, report.results.back());
                          },
                          [&](const Malformed& error) {
                            report.errors.push_back({error.location(), error.what()});
                          }};
  reporting_errors(report, std::string(source.name()), [&] {
    check_certificate(YamlFile(std::move(source), limits), library, limits, listener);
  });
  return report;
}

Report check_paths(const std::vector<std::string>& paths, const Library& library,
                   const Limits& limits, unsigned jobs, const Observer& observer) {
  Report all;
  std::vector<std::string> files;
  for (const std::string& path : paths) {
    reporting_errors(all, path,
                     [&] { std::ranges::move(yaml_files_at(path), std::back_inserter(files)); });
  }
  std::vector<Report> reports(files.size());
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t i = next++; i < files.size(); i = next++) {
      reporting_errors(reports[i], files[i], [&] {
        reports[i] = check_source(read_source(files[i], limits), library, limits, observer);
      });
    }
  };
  {
    std::vector<std::jthread> helpers;
    while (!observer && helpers.size() + 1 < std::min<std::size_t>(jobs, files.size()))
      helpers.emplace_back(work);
    work();
  }
  for (Report& report : reports) all.append(std::move(report));
  return all;
}

}  // namespace certcheck
