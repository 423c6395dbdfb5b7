// `-o` never replaces an input, nor a source file that certcheck did not write.
#include "support/formalization.h"

namespace certcheck::test {
namespace {

TEST(Output, NeverReplacesAnInputOrASource) {
  const std::filesystem::path folder = scratch_folder();
  const std::string setup =
      "cp '" + source_path("certificates/shift-reflection/trace.yaml").string() +
      "' a.yaml; cp a.yaml a.txt; ln -sf a.yaml link.out; echo 'module F where' >F.agda; "
      "echo 'roots: F' >certcheck.yaml; echo 'old' >certcheck.lock; cksum *.* >../before\n";
  for (const std::string arguments :
       {"-o a.yaml a.yaml", "-o a.txt a.txt --format json", "-o link.out a.txt", "-o a.yaml .",
        "-o a.txt - <a.txt", "draw a.yaml -o a.yaml", "run lambda x -o a.yaml",
        "run lambda x -o F.agda", "audit F.agda -o F.agda", "gate -o certcheck.yaml",
        "gate -o certcheck.lock --format json", "gate -o F.agda --format html"}) {
    const Finished finished =
        shell(setup + "\"$CERTCHECK\" " + arguments + " 2>&1; echo $?; cksum *.* | cmp - ../before",
              folder);
    EXPECT_THAT(finished.output, AllOf(HasSubstr("cannot write: this "), testing::EndsWith("2\n")))
        << arguments;
    EXPECT_EQ(finished.status, 0) << arguments;
  }
}

TEST(Output, TakesNoReportOfAUsageErrorIfItIsASource) {
  const std::filesystem::path folder = scratch_folder();
  EXPECT_EQ(shell("echo mine >a.yaml; \"$CERTCHECK\" -o a.yaml a.yaml --format jsno >&2; "
                  "cat a.yaml",
                  folder)
                .output,
            "mine\n");
}

TEST(Output, ReplacesWhatCertcheckWrote) {
  const Finished finished =
      shell(R"("$CERTCHECK" run lambda x -o a.yaml && "$CERTCHECK" run lambda y -o a.yaml &&
sed -i '$d' a.yaml && "$CERTCHECK" run lambda z -o a.yaml &&
"$CERTCHECK" a.yaml -o report.json --format json && "$CERTCHECK" a.yaml -o report.json --format json && cat a.yaml)",
            scratch_folder());
  EXPECT_EQ(finished.status, 0) << finished.errors;
  EXPECT_THAT(finished.output, HasSubstr("from: z"));
}

}  // namespace
}  // namespace certcheck::test
