# Every fixed word that a student reads on a paper, in its solutions, in a report, in an LMS or in practice.
# To replace some or all, copy this file and name the copy under "words" in a blueprint,
# or with "practice --words".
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

# The practice page. Only that page uses the words from here on.
needsScripts: This page makes its questions with a script. If none appears, save the file and open it in a current web browser, with scripts turned on.
screens: Screens
screenPlan: Plan
screenLessons: Lessons
screenPractice: Practice
screenQuiz: Quiz
screenExam: Exam
screenMistakes: Mistakes
screenCards: Cards
screenFormulas: Formulas
screenReadiness: Readiness
screenHistory: History
theme: Theme
themeAuto: Auto
themeLight: Light
themeDark: Dark
screenFailed: This screen has failed
historyUnharmed: Your history is unharmed. Choose another screen above.

# Syllabi and filters
syllabus: Syllabus
whichSyllabus: What are you studying for?
syllabusDecides: Questions, lessons, cards and your readiness follow this choice. You can change it at any time, and lose nothing.
syllabusMas: MAS-I
syllabusReliability: Reliability course
syllabusBank: Your instructor's questions
aboutMas: "The CAS exam: probability models, statistics and extended linear models."
aboutReliability: "A university course: structures, systems, bounds, lifetimes and life tests."
aboutBank: The questions that were written for your course.
domain: Domain
domainA: Probability models
domainB: Statistics
domainC: Extended linear models
courseQuestions: Course questions
allTopics: All topics
someTopics: "{count} topics"
difficulty: Difficulty
core: Core
advanced: Advanced
mastery: Mastery
importance: Importance
essential: Essential
useful: Useful
extra: Extra
onlyLesson: "Only “{title}”. Press to practise all topics"
notInPage: Not in this page

# Practising
whatToPractise: What to practise
aimMixed: A bit of everything
aimWeak: My weak spots
aimMissed: "Missed before ({count} due)"
nothingDue: Nothing is due
noQuestionFits: No question fits these filters
comesBackIn: "The next question that you missed comes back in {time}, with new numbers."
missesComeBack: A question that you miss comes back here, with new numbers.
keepPractising: Keep practising
checkAnswer: Check answer
chooseFirst: Choose an answer first.
matchFirst: Choose a letter in each row first.
typeFirst: Type a number first.
showSolution: Show solution
countsAsMiss: Counts as a miss
skip: Skip
nextQuestion: Next question
anotherLikeThis: Another like this
correctWithHint: Correct, with a hint
correctWithHelp: Correct, with help
helped: "{status}, with help"
lessonIs: "Lesson: {title}"
countsAsHelp: Opening it before you answer counts as help.
flagIt: Flag
flagged: Flagged
note: Note
yourNote: Your note
copyLink: Copy link
linkCopied: Link copied.
copyThisLink: Copy this link.
linkToQuestion: Link to this question
openSharedLink: Open a link from another computer
linkToOpen: Link to open
open: Open
otherVersionLink: This link was made with another version of the page, so the question may not be the same.
cannotShow: This question cannot be shown
openWhereMade: If it came from a link, open that in the practice page that it was made with.

# Keys
keyEnter: Enter
keySpace: Space
keyShiftLetter: Shift + letter
doesChoose: choose
doesFill: fill the next row
doesStrike: strike out
doesCheck: check
doesHint: hint
doesSteps: step by step
doesSkip: skip
doesFlag: flag
doesNext: next
doesPrevious: previous
doesAnother: another like this
doesTurn: show the answer
doesRate: rate how well you knew it

# Guided steps, and finding a mistake
stepByStep: Step by step
valueNumber: "Value {number} of {count}"
checkValue: Check value
showNumbers: Show the numbers
showValue: Show this value
valueIsRight: That is right.
valueIsRough: Close. Carry more digits, as here.
valueIsWrong: That is not it.
tryAgain: Try again, or have the value shown.
valueIsLater: That is a later value. Find this one first.
stepsDone: That is the whole working. Now give your answer.
findMistake: Find my mistake
findHelp: Type the number that you reached, and any values that you found on the way. Leave out those that you do not have.
yourResult: Your result
yourValues: Your values on the way
find: Find it
typeOne: Type at least one number.
namedMethod: "Your result is what this method gives:"
firstWrongStep: "This is the first step that went wrong. You have {value}, and it should be:"
onlySlip: Your later values follow from it, so it is your only slip.
stoppedEarly: "Your result is right as far as it goes, but it is only this value. The working goes on from here:"
slipExplains: "One guess: taking {value} at this step would give your result."
mayBeChance: Another slip could give the same number. Type your values on the way to be sure.
resultIsRight: That is the right result. So the slip came when you chose or typed your answer.
resultIsRough: Your result is near the answer. Rounding too early can do that, so carry four digits or more. If you did, type your values on the way.
rightSoFar: "Your values are right as far as they go. So look at the next step:"
allValuesRight: Your values are right. So the slip came when you chose your answer.
noMistakeFound: No usual mistake gives that number. Type the values that you found on the way, or compare your work with the solution.
slipComplement: That is 1 minus the right value.
slipSign: The sign is wrong.
slipReciprocal: That is 1 over the right value.
slipSquared: That is the square of the right value.
slipRoot: That is the square root of the right value.
slipDoubled: That is twice the right value.
slipHalved: That is half the right value.
slipOneMore: That is one too many.
slipOneLess: That is one too few.
slipPercent: That is the right value as a percentage.
slipDecimal: The decimal point is one place off.

# Lessons
oneLesson: 1 lesson
lessonCount: "{count} lessons"
searchLessons: Search the lessons
noLessonFits: No lesson has all of those words.
noSuchLesson: This page has no such lesson
allLessons: All lessons
isRead: Read
workedExample: Worked example
newNumbers: New numbers
tryOne: Try one yourself
madeOnce: You have made this mistake once.
madeOften: "You have made this mistake {count} times."
practiseLesson: Practise this lesson
nextLesson: "Next: {title}"
backToQuestion: Back to your question
printManual: Print as a manual
manual: Study manual
contents: Contents
preparing: "Working the examples: {done} of {total} lessons"

# The plan
examDate: Exam date
askDate: Give the date of your exam, and the plan will pace itself. Until then it fills a short session a day.
datePassed: That date has passed. Give the next one.
examToday: Your exam is today. Keep it light, and good luck.
oneDayLeft: Your exam is tomorrow.
daysLeft: "{count} days to go."
workLeft: "About {time} of study is left, by a rough count."
doesNotFit: That does not all fit, so the plan takes the heaviest topics first.
today: "Today: about {time}"
allDone: That is all for today.
jobRetry: Retry what you missed
jobCards: Review your cards
jobMock: Sit a mock exam
jobRead: "Read “{title}”"
jobPractise: "Practise “{title}”"
whyRetry: These are due, with new numbers.
whyCards: Those that are due, and a few new ones.
whyMock: One a week, now that the exam is near.
whyNew: "New to you. It is about {share} of the syllabus."
whyWeak: "You have missed much of this. It is about {share} of the syllabus."
whyFading: "You knew this, but that was a while ago. It is about {share} of the syllabus."
whyThin: "Some kinds of question are still untried. It is about {share} of the syllabus."
whySound: "To keep it fresh. It is about {share} of the syllabus."
done: Done

# The log of mistakes
noMistakes: When you miss a question, what went wrong is kept here, so that you can try it again.
aboutMistakes: Each is grouped by what went wrong. It counts as put right once you answer that kind of question unaided.
namedMistakes: Your most frequent mistakes
otherMisses: Other misses
lastTime: Your answer last time
putRight: Put right
once: Once
twice: Twice
times: "{count} times"
askAgain: Ask again with new numbers
showMore: Show more

# Quizzes and mocks
aboutQuiz: A set of new questions, with no hints, marked at the end.
timed: Timed
minutesField: Minutes
widenFilters: No question fits these filters. Widen them.
startQuiz: Start the quiz
yourQuizzes: Your quizzes
simulatedExam: Simulated exam
aboutExam: A new paper each time, with kinds of question that you have not met for as long as there are any. The clock runs on if you reload or close the page, and stops only for the break. When the time is up, your answers are marked as they stand.
mixedExam: Mixed exam
oneQuestion: 1 question
questionCount: "{count} questions"
inParts: "{questions} in {count} parts"
noTimeLimit: No time limit
oneBreak: "one {count}-minute break"
begin: Start
yourExams: Your exams
inProgress: In progress
quizRunning: Your quiz is still running.
examRunning: Your exam is still running.
goBackToIt: Go back to it
confirmMockBreak: "Start your one break? The clock stops for up to {time}."
clockStopped: The exam's clock has stopped. It starts again when this one runs out.
previous: Previous
next: Next
review: Review
partlyAnswered: Only partly answered
notANumber: Not understood as a number
finish: Finish and mark
discardQuiz: Discard this quiz
discardExam: Discard this exam
confirmDiscard: Discard it? Its answers will not count.
wasDiscarded: This sitting was discarded
notInBrowser: This sitting is not in this browser
startAnExam: Start an exam
otherVersion: This page has another version of this question.
answerStands: "Your answer, {answer}, stands as it was marked when you gave it."
pointsIn: "{points} points, in {time}."
timeRanOut: The time ran out.
share: Share
studyNext: What to study next
missedNumbers: "Missed: {numbers}"
practise: Practise
questionsAndSolutions: Questions and solutions
aboutTimes: "Each time is how long the question was on your screen. The paper allows {time} a point."
slow: slow
backToResult: Back to the result

# Readiness and history
readinessOf: "Readiness {score} of 100. The target is {target}."
atTarget: "You are at or above the target of {target}."
belowTarget: "The target is {target}. It takes every topic, and the harder questions too."
notCalibrated: This is a guide. It is not calibrated against real pass rates.
practiseWeak: Practise my weak spots
retryMissed: "Retry what I missed ({count})"
byTopic: By topic and difficulty
overall: Overall
practiseTopic: Practise this topic
madeOf: What it is made of
accuracy: Accuracy
aboutAccuracy: How often you are right. Later answers weigh more. One counts half after a hint or a lesson, and a quarter after guided steps.
coverage: Coverage
aboutCoverage: How many of the kinds of question you have tried, at each difficulty of each topic.
recency: Recency
aboutRecency: An answer keeps its worth for two weeks, and then loses half of it every 120 days.
consistency: Consistency
aboutConsistency: How seldom you miss a kind of question that you had right the time before.
noHistoryYet: Your progress, mistakes, flags and notes will be here once you have practised.
rightUnaided: Right unaided
daysOfPractice: Days of practice
readinessByDay: Readiness by day
flagsAndNotes: Flags and notes
sittings: Quizzes and exams
yourAnswers: Your answers
earlierAnswers: Show earlier answers

# Keeping the history
keepSafe: Keep it safe
aboutExport: Your history is only in this browser, and clearing the browser's data deletes it. Export it to keep a copy, or to move to another device. An import adds to what is here.
exportHistory: Export history
importHistory: Import history
deleteHistory: Delete history
confirmDelete: Delete all answers, exams, notes and card reviews from this browser? Only an export can bring them back.
deleted: The history was deleted.
imported: "Imported {file}: {added} new, {known} already here."
nothingChanged: Nothing was changed.
tooLarge: This is too large to be a history. Choose another file.
cannotRead: The browser cannot read this file. Copy it to this device, and choose it again.
backUp: Back up
restore: Restore a backup
neverBackedUp: Your history is only in this browser, and has no backup yet.
lastBackup: "Your history is only in this browser. Last backup: {day}."
backupDue: "{count} answers and card reviews are in no backup. A browser can lose them."
backUpNow: Back up now
keptByPath: Firefox keeps a history under this file's name and folder. If you rename or move the file, the history looks empty, so back it up first.
emptyByPath: Practised before? In Firefox a file that was renamed or moved shows an empty history. Put the file back where it was, under its old name, or restore a backup.
emptyHere: Practised before? A history stays in the browser that it was made in. Restore a backup to bring it here.
storageBlocked: This browser is not keeping your history. What you do now is lost when the page closes, unless you export it.
storageFull: This browser's storage is full. What you do now is lost when the page closes, unless you export it.
exportNow: Export now
oneUnreadable: This page cannot read 1 stored record, from damage or from a newer page. It leaves such records as they are, and does not count or export them.
someUnreadable: "This page cannot read {count} stored records, from damage or from a newer page. It leaves such records as they are, and does not count or export them."

# Cards and formulas
flashcard: Flashcard
showAnswer: Show the answer
ratingAgain: Again
ratingHard: Hard
ratingGood: Good
ratingEasy: Easy
deck: "{due} due · {unseen} new · {resting} resting"
noCardDue: No card is due
noCardFits: No card fits these filters
nextCardIn: "The next one comes back in {time}."
formulaSheet: Formula sheet
noFormulaFits: No formula fits these filters.
