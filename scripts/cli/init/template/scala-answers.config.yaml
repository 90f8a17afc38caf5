# Describes your site. Every key is optional; remove the "# " before one to set it.
version: 1

# The site's name.
title: Scala Answers

# The public address. Settle it before you give out links: each link and QR code holds it.
# address: https://example.org/cs210/faq/

# Set this once you have deleted sources/sample.md and are ready to publish. From then on, "build" records
# every address in scala-answers.ledger.json, and keeps it working through edits. Commit that file.
# sources: sources

# Of Stack Exchange and Discourse exports, keep only some questions.
# tags: [scala]
# minScore: 1

# A notice for the foot of each page.
# licence: Posts are CC BY-SA 4.0.

# Short addresses under /go/.
# shortNames:
#   week3-folds: /concepts/folds/
