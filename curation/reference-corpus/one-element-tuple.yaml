version: 1
thread: x1dmyf9b
title: Is there a literal for a tuple of one element, or of none?
through: hbpam
answers: [h81qv, c6syy, 2kcap, 1w7dx]
