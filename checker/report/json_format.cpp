#include <nlohmann/json.hpp>

#include "report/formats.h"

namespace certcheck {
namespace {

using Json = nlohmann::ordered_json;

Json located(const Location& location) {
  return {{"file", location.file}, {"line", location.line}, {"column", location.column}};
}

}  // namespace

std::string as_json(const Report& report) {
  Json claims = Json::array();
  for (const Result& result : report.results) {
    Json claim = located(result.location);
    claim["name"] = result.name;
    claim["kind"] = result.kind;
    claim["verdict"] = result.label.empty() ? name_of(result.verdict) : result.label;
    claim["code"] = result.code.empty() ? Json() : Json(result.code);
    claim["message"] = as_text(result.explanation);
    if (result.warning) claim["warning"] = true;
    for (const auto& [name, count] : result.counts) claim[name] = count;
    for (const auto& [name, fact] : result.facts) claim[name] = fact;
    claims.push_back(std::move(claim));
  }
  Json errors = Json::array();
  for (const Error& error : report.errors) {
    errors.push_back(located(error.location));
    errors.back()["verdict"] = name_of(error.verdict);
    errors.back()["message"] = error.message;
  }
  Json summary;
  for (const Verdict verdict : {Verdict::verified, Verdict::expected, Verdict::rejected,
                                Verdict::undecided, Verdict::malformed}) {
    summary[std::string(name_of(verdict))] = report.count(verdict);
  }
  Json document{{"verdict", name_of(report.verdict())},
                {"summary", summary},
                {"claims", claims},
                {"errors", errors}};
  for (const auto& extra : report.extras) {
    std::visit([&](const auto& value) { document[extra.first] = value; }, extra.second);
  }
  return document.dump(1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace certcheck
