// Each schema accepts what its reader accepts, and the reader finds no fault of shape in what the
// schema accepts. Both see every single change to the structure of documents that use every key.
#include <yaml-cpp/yaml.h>

#include <functional>
#include <nlohmann/json.hpp>
#include <regex>
#include <valijson/adapters/nlohmann_json_adapter.hpp>
#include <valijson/schema.hpp>
#include <valijson/schema_parser.hpp>
#include <valijson/validator.hpp>

#include "reader/input_files.h"
#include "report/formats.h"
#include "support/support.h"

namespace certcheck::test {
namespace {

using Json = nlohmann::json;
using Adapter = valijson::adapters::NlohmannJsonAdapter;

Json to_json(const YAML::Node& node) {
  Json json;
  if (node.IsSequence()) json = Json::array();
  if (node.IsMap()) json = Json::object();
  for (const auto& item : node) {
    node.IsMap() ? void(json[item.first.Scalar()] = to_json(item.second))
                 : json.push_back(to_json(item));
  }
  if (!node.IsScalar()) return json;
  const Json typed = Json::parse(node.Scalar(), nullptr, false);
  return node.Tag() == "?" && (typed.is_number_integer() || typed.is_boolean())
             ? typed
             : Json(node.Scalar());
}

std::vector<Json> documents_in(const std::string& path) {
  std::vector<Json> documents;
  for (const YAML::Node& node : YAML::LoadAllFromFile(path)) documents.push_back(to_json(node));
  return documents;
}

void add_changes(const Json& whole, const Json::json_pointer& at, std::vector<Json>& changed) {
  const auto change = [&](const std::function<void(Json&)>& edit) {
    edit(changed.emplace_back(whole)[at]);
  };
  for (const Json& other : {Json(), Json(""), Json::array(), Json::object(), Json("zzz"), Json(-1),
                            Json::array({Json::array()})}) {
    change([&](Json& part) { part = other; });
  }
  if (whole[at].is_object()) change([](Json& part) { part["zzz"] = "zzz"; });
  if (!whole[at].is_structured()) return;
  for (const auto& item : whole[at].items()) {
    if (whole[at].is_object()) change([&](Json& part) { part.erase(item.key()); });
    add_changes(whole, at / item.key(), changed);
  }
}

class JsonSchema {
 public:
  explicit JsonSchema(const std::string& name)
      : json_(Json::parse(contents(source_path("schema/" + name + ".schema.json")))) {
    valijson::SchemaParser().populateSchema(Adapter(json_), schema_);
  }

  [[nodiscard]] bool accepts(const Json& document) const {
    return valijson::Validator().validate(schema_, Adapter(document), nullptr);
  }

  void expect_agreement(const Json& document,
                        const std::function<std::string(const std::string&)>& fault_in) const {
    static const std::regex kFaultOfShape(
        "unknown (key|kind|code|property|strength|side) |is missing|but found|empty value|must not "
        "be empty|needs a node|at least one of|"
        "reads format|needs `complete");
    ASSERT_EQ(fault_in(document.dump()), "");
    std::vector<Json> changed{document};
    add_changes(document, Json::json_pointer(), changed);
    for (const Json& variant : changed) {
      const std::string fault = fault_in(variant.dump());
      const bool agree =
          accepts(variant) ? !std::regex_search(fault, kFaultOfShape) : !fault.empty();
      EXPECT_TRUE(agree) << Json::diff(document, variant) << "\n" << fault;
    }
  }

 private:
  Json json_;
  valijson::Schema schema_;
};

TEST(Schemas, AcceptEveryFileOfTheProject) {
  for (const auto& [name, folder] : {std::pair("certificate", "certificates"),
                                     {"certificate", "tests/conformance/rejected"},
                                     {"calculus", "schema/calculi"}}) {
    const JsonSchema schema(name);
    for (const std::string& file : yaml_files_at(source_path(folder))) {
      for (const Json& document : documents_in(file)) EXPECT_TRUE(schema.accepts(document)) << file;
    }
  }
}

TEST(Schemas, TheCertificateSchemaAgreesWithTheReader) {
  const JsonSchema schema("certificate");
  for (const Json& document : documents_in(source_path("tests/data/every-key.yaml"))) {
    schema.expect_agreement(document, [](const std::string& text) {
      const Report report = check_text(text);
      return report.errors.empty() ? "" : report.errors.front().message;
    });
  }
}

TEST(Schemas, TheCalculusSchemaAgreesWithTheReader) {
  const JsonSchema schema("calculus");
  const std::vector<Json> documents =
      documents_in(source_path("tests/data/every-calculus-key.yaml"));
  for (std::size_t changed = 0; changed < documents.size(); ++changed) {
    schema.expect_agreement(documents[changed], [&](const std::string& text) -> std::string {
      std::vector<Source> sources;
      for (std::size_t i = 0; i <= changed; ++i)
        sources.emplace_back("c.json", i == changed ? text : documents[i].dump());
      try {
        const Library library(std::move(sources));
        return "";
      } catch (const Refusal& refusal) {
        const Malformed error = worded(refusal);
        return error.what();
      }
    });
  }
}

}  // namespace
}  // namespace certcheck::test
