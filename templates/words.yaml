# Every fixed word that a student reads on a paper, in its solutions, in a report or in an LMS.
# To replace some or all, copy this file and name the copy under "words" in a blueprint.
# Keep what stands between braces: it is filled in. All of it is plain text.
format: examsmith-words
version: 1

language: en # a BCP 47 tag, for screen readers and hyphenation
direction: ltr # or rtl

# Choices and their instructions
rangeBelow: "Less than {max}"
rangeBetween: "At least {min}, but less than {max}"
rangeAbove: "At least {min}"
chooseNearest: Choose the nearest value.
giveWhole: Give the exact whole number.
giveWithin: "An answer within {tolerance} of the correct value is accepted."
selectAll: Select all that apply.
chooseAmongFive: Choose among the five that are marked in the figure.
chooseAmongMarked: Choose among those that are marked in the figure.
matchEach: Give one letter for each. A letter may be used once, more than once or not at all.

# Statements I, II and III
whichAreTrue: Determine which of these statements are true.
noStatement: None of them
oneStatement: "{first} only"
twoStatements: "{first} and {second} only"
allStatements: I, II and III
statementIsTrue: "{statement} is true."
statementIsFalse: "{statement} is false."
takenAsTrue: "Takes {statement} to be true."
takenAsFalse: "Takes {statement} to be false."

# Solutions
unrounded: "With nothing rounded, the answer is {answer}."
choiceIsRight: "({choice}) is right."
choiceIsWrong: "({choice}) is wrong."
promptMatches: "{prompt} matches ({choice})."

# The cover
variant: Variant
questions: Questions
total: Total
time: Time
noLimit: No limit
oneMinute: 1 minute
minutes: "{count} minutes"
onePoint: 1 point
points: "{count} points"
instructions: Instructions
oneChoiceRule: Where there are choices, exactly one is right.
severalChoicesRule: Where there are choices, exactly one is right, unless the question says “Select all that apply”. There, mark every right choice and no other.
choosingOnScreen: Click a choice, or move to the choices with Tab and press its letter.
strikingOnScreen: To strike one out, use the button beside it, or Shift and its letter. That never changes your answer.
matchingRule: Where rows I, II and so on each have their own letters, mark one letter in every row.
numberRule: Where a number is asked for, give a decimal or a fraction, with no unit.
numberOnScreen: The page shows how it has read your number.
breakRule: "You may take one {count}-minute break. It does not count towards the time."
tablesRule: Statistical tables come with this paper. They are precise enough for every question, with no interpolation.
tablesOnScreen: They are under “Tables” at the top.
roundingRule: Carry at least four decimal places in your working, and at least four significant digits.
keptOnScreen: This browser keeps your answers as you go, so you can reload or close the page.
clockOnScreen: The clock runs from when you start, even while the page is closed.
handInOnScreen: When you have finished, save your answer sheet and hand in that file.
noScripts: Scripts are turned off here, so answers cannot be kept or saved. Open this file in a web browser, or print it.
studentId: Student id
name: Name
start: Start the exam

# Questions
question: "Question {number}"
answer: Answer
answerTo: "Answer to question {number}"
flag: Flag for review
flagQuestion: "Flag for review: question {number}"
clear: Clear answer
clearQuestion: "Clear answer to question {number}"
strikeOut: "Strike out {choice}"
chosenNotStruck: "You have chosen {choice}, so it is not struck out. Change or clear your answer first."
readAs: "Read as {number}"
notRead: "“{text}” {fault}" # {fault} is in English, and may be left out
end: End of the exam

# In print
pageOf: "Page {page} of {pages}"
variantIs: "Variant {variant}"
gridRule: Put your answers in the grid on the last page.
grid: Answer grid
gridHelp: Fill in one circle in a row, or every right square. Write numbers in their boxes.
blankPage: This page has no questions. You may use it for working.

# The clock and the break
timeLeft: "{time} left"
timeOver: "{time} over"
fiveMinutes: Less than five minutes left.
timeUp: Time is up. Save your answer sheet now. Any later change is marked as late.
break: Break
confirmBreak: Start your one break? The questions are hidden while the clock stands.
breakEnds: "The exam's clock has stopped. It starts again in:"
endBreak: Go back to the exam

# Handing in
progress: "{done} of {total} answered"
isAnswered: answered
isPartial: partly answered
isBlank: not answered
isUnreadable: cannot be read
isFlagged: flagged
handIn: Hand in
allAnswered: Every question has an answer.
leftBlank: "Not answered: {numbers}."
leftPartial: "Only partly answered: {numbers}."
leftUnreadable: "Not understood as a number: {numbers}."
leftFlagged: "Flagged: {numbers}."
save: Save
saveSheet: Save answer sheet
saved: "Sent to your downloads as {file}. Hand in that file."
noId: Your student id is missing. Enter it at the top, and save again.
changed: You have made changes since you saved. Save again, and hand in the newer file.
notKept: This browser is not keeping your answers. Do not reload or close the page before you have saved your answer sheet.
noFile: No file was saved?
copySheet: Copy this text into a plain text file, and hand that in.
anotherStudent: Does another student need this computer?
afresh: Save this sheet and clear the paper
confirmAfresh: Save this answer sheet, and clear the paper for another student?

# Solutions and reports
keyAndSolutions: Key and solutions
solutionsOf: "{title}: solutions"
student: Student
questionColumn: Question
numberColumn: No.
key: Key
keyIs: "Key: {key}"
either: "{first} or {second}"
both: "{first} and {second}"
answerIs: "The answer is {answer}."
worth: Worth
hint: Hint
solution: Solution
wrongMethods: Where wrong methods lead
methodGives: "A method that gives {value}"
choosing: "Choosing {choice}"
yourResults: Your results
score: Score
grade: Grade
outOf: "{points} of {most}"
provisional: "This score is provisional. No answer could be read for: {numbers}. Ask your instructor to check."
raised: "Your points add up to {points}, and your score is raised to the lowest that this exam gives."
yourAnswer: Your answer
yourAnswerIs: "Your answer: {answer}"
noAnswer: none
overridden: "{value} (set by the instructor)"
result: Result
pointsColumn: Points
pointsAre: "Points: {points}"
topic: Topic
wentWrong: What probably went wrong
correct: Correct
partial: Partly right
void: Question voided
wrong: Wrong
omitted: Not answered
unreadable: Could not be read

# In an LMS
ownNumbers: This part has numbers of its own. Read them again.
typeDecimal: Type a decimal number, with no fraction, percent sign or unit.
tablesApart: The statistical tables come in a separate file. They are precise enough for every question, with no interpolation.

# The statistical tables
tables: Tables
print: Print
close: Close
normalTable: Normal
tTable: Student's t
chiSquareTable: Chi-square
fTable: F
lifeTable: Life table
distributionsTable: Distributions
tail: Tail
degrees: df
normalCaption: P(Z ≤ z) for a standard normal Z, where z is the row's number plus the column's. For a negative z, subtract the entry for −z from 1.
zCaption: The value that Z exceeds with the probability at the top.
tCaption: The value that a t variable exceeds with the probability at the top. The row gives its degrees of freedom.
chiSquareCaption: The value that a chi-square variable exceeds with the probability at the top. The row gives its degrees of freedom.
upperTail: "Upper {percent}%."
fCaption: "The value that an F variable exceeds with probability {tail}. The column gives the numerator's degrees of freedom, and the row the denominator's."
lifeCaption: "The Illustrative Life Table: Makeham's law, {law}, at {percent}% a year. Death benefits are paid at the end of the year of death."
exponential: Exponential (θ)
gamma: Gamma (α, θ)
weibull: Weibull (θ, τ)
pareto: Pareto (α, θ), with moments for k < α
singlePareto: Single-parameter Pareto (α, θ), for x > θ, with moments for k < α
lognormal: Lognormal (μ, σ)
inverseExponential: Inverse exponential (θ), with no mean
beta: Beta (a, b), for 0 < x < 1
uniform: Uniform (a, b)
normal: Normal (μ, σ), with mean μ and standard deviation σ
poisson: Poisson (λ), with mean and variance λ
binomial: Binomial (m, q)
negativeBinomial: Negative binomial (r, β), from k = 0. With r = 1 it is the geometric (β)

# The spreadsheet. Its functions and their arguments keep Excel's English names.
spreadsheet: Spreadsheet
spreadsheetOnScreen: A scratch spreadsheet opens from the bar at the top. Nothing in it is handed in.
spreadsheetHint: Type a number, or a formula such as =SUM(A1:A5). Esc leaves the spreadsheet.
keysHeading: Keys and gestures
spreadsheetKeys: "F2 edits a cell, and F4 adds the $ signs. Shift with the arrows selects. Ctrl+D fills down and Ctrl+R right. Ctrl+Z undoes. On a touch screen, tap the selected cell to type in it, or drag from it to select more."
formulaBar: Formula bar
cellEntry: Cell's entry
nameBox: Selected cells
noSuchCells: Give a cell or a range, such as B2 or A1:C10.
row: Row
undo: Undo
redo: Redo
fillDown: Fill down
fillRight: Fill right
fillHandle: Drag to fill
clearCells: Clear
cellsCleared: The spreadsheet is cleared. Undo brings it back.
cellsNotKept: This browser is not keeping the spreadsheet. It will be lost if you reload or close the page.
pasteTooLarge: Not all of that fits on the spreadsheet from here.
rangeSummary: "Sum {sum}, average {average}, count {count}"
functions: Functions
findFunction: Find a function
mathematicalFunctions: Mathematics
statisticalFunctions: Statistics
distributionFunctions: Distributions
logicalFunctions: Conditions
arrayFunctions: Matrices and lookup
olderFunctions: Older names
errorFrom: "It comes from {cell}. {reason}"
causeDivision: A number is divided by zero or by a blank cell.
causeTooFew: There are too few numbers, or they do not vary.
causeSyntax: The formula cannot be read. Check its parentheses and commas, and write * for every product.
causeName: "“{text}” is not a function or a cell of this spreadsheet."
causeDomain: A number is outside the range that the function or power allows.
causeOverflow: The result is infinite or too large.
causeSingular: The matrix is singular, so it has no inverse.
causeOffSheet: "A reference lies outside the spreadsheet, which runs from A1 to {last}."
causeIndex: The position lies outside the range.
causeCircle: "This is a circular reference: the formula depends on its own result."
causeText: "The text “{text}” stands where a number is needed."
causeArguments: "The number of arguments is wrong. Write {text}."
causeShape: The ranges do not have the sizes that the function needs.
causeGaps: The range has blank cells or text where it needs numbers.
causeUnpaired: The ranges differ in size.
causeNotFound: There is no such value.
causeSpill: "The result needs the cells {text}, and not all of them are free."
causeWork: This is too much to calculate. Use smaller ranges or fewer formulas.
