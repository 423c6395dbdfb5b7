// core_alone CERTIFICATE CALCULUS-FILE...: a checker made of the core and nothing else of ours. It
// prints the name of each reason, and exits as certcheck does.
#include <fstream>
#include <iostream>
#include <sstream>
#include "core/claims/certificate.h"

namespace certcheck {
namespace {

Source source_at(const char* path) {
  std::ostringstream bytes;
  bytes << std::ifstream(path, std::ios::binary).rdbuf();
  return {path, bytes.str()};
}

Verdict check(const char* certificate, std::span<char*> calculus_files) {
  const Limits limits;
  const auto on_claim = [](const CheckedClaim& claim) {
    if (claim.verdict == Verdict::rejected)
      std::cout << (claim.rejection ? kCodeNames.at(static_cast<size_t>(claim.rejection->code))
                                    : "unexpected")
                << "\n";
  };
  const Listener listener{on_claim,
                          [](const Refusal& refusal) { std::cout << refusal.what() << "\n"; }};
  try {
    std::deque<YamlFile> files;
    const Definitions definitions;
    for (const char* path : calculus_files) {
      for (const Yaml& document : files.emplace_back(source_at(path), limits).documents())
        definitions.add(document);
    }
    return check_certificate(YamlFile(source_at(certificate), limits), definitions, limits,
                             listener);
  } catch (const Refusal& refusal) {
    listener.on_refusal(refusal);
    return Verdict::malformed;
  } catch (const LimitReached&) {
    return Verdict::undecided;
  }
}

}  // namespace
}  // namespace certcheck

int main(int argc, char** argv) {
  if (argc < 2) return 2;
  return exit_code(certcheck::check(argv[1], {argv + 2, argv + argc}));
}
