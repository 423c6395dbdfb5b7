// embed OUTPUT ROOT PATH...: writes the definition of `embedded_files`. The core parses each
// calculus file here, since yaml-cpp would take most of a small certificate's time over it.
#include <fstream>
#include <iostream>
#include <sstream>
#include "core/calculi/description.h"

namespace certcheck {
namespace {

// Empty if it cannot be read.
std::string text_of(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

std::string literal(std::string_view text) {
  return "R\"embedded(" + std::string(text) + ")embedded\"sv, ";
}

// The fields of an EmbeddedFile from its text on. Its nodes go to `arrays`, under that name.
std::string parsed(const YamlFile& file, const std::string& name, std::ostream& arrays) {
  arrays << "constexpr YamlFile::Node " << name << "[]{";
  for (const YamlFile::Node& node : file.nodes) {
    arrays << "{" << node.offset << ", YamlFile::Kind{" << static_cast<int>(node.kind) << "}, "
           << node.content << "}, ";
  }
  arrays << "};\n";
  std::string fields = literal(file.source.text()) + name + ", {";
  for (const std::string& copy : file.copies) fields += literal(copy);
  fields += "}, {";
  for (const Yaml& document : file.documents())
    for (const Yaml& defined : names_defined_in(document)) fields += literal(defined.text());
  return fields + "}";
}

void embed(const std::string& root, std::span<const std::string> paths, std::ostream& output) {
  output << "#include \"reader/embedded.h\"\n\nnamespace certcheck {\nusing namespace "
            "std::literals;\n";
  std::string entries;
  for (const std::string& path : paths) {
    const std::string text = text_of(root + "/" + path);
    if (text.empty()) throw std::runtime_error("cannot read " + path);
    const std::string name = "kNodes" + std::to_string(&path - paths.data());
    entries +=
        "{" + literal(path) +
        (path.starts_with("schema/calculi/") ? parsed(YamlFile({path, text}, {}), name, output)
                                             : literal(text)) +
        "},\n";
  }
  output << "std::span<const EmbeddedFile> embedded_files() {\n"
         << "static const EmbeddedFile files[]{" << entries << "};\nreturn files;\n}\n}\n";
}

}  // namespace
}  // namespace certcheck

int main(int argc, char** argv) try {
  const std::vector<std::string> words(argv + 1, argv + argc);
  std::ostringstream output;
  certcheck::embed(words.at(1), std::span(words).subspan(2), output);
  // A file that stays as it was is not compiled again.
  if (certcheck::text_of(words.at(0)) == output.str()) return 0;
  return (std::ofstream(words.at(0)) << output.str()).flush() ? 0 : 2;
} catch (const certcheck::Refusal& refusal) {
  std::cerr << refusal.source->name() << ": " << refusal.what() << " at byte "
            << refusal.offset.value_or(0) << "\n";
  return 2;
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 2;
}
