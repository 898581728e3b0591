residual-plot:
  params: {scenario: fitted, fitted: [140.8, 142.8, 144.7, 146.7, 148.9, 150.5, 153, 154.4, 156.9, 159.2, 161, 163.7, 165.7, 167, 168.8, 170.6, 172.7, 175.4, 176.5, 178.7, 181.5, 183.8, 185.2, 186.9, 188.9, 190.5, 193.1, 195, 196.9, 198.3, 200.4, 202.5, 204.2, 207.7, 209.6, 211, 212.8, 214.5, 216.7, 218.5], residuals: [-2.8, -4.4, 5.2, 2.5, -1.3, -0.4, 0.4, 1.4, 4.6, -1.2, -2.8, 0.5, -0.1, -4.9, 1.7, 3, -1.2, 0.7, 2, -4.5, 5.4, -2.3, 0, 3.2, 1, -3.8, -0.7, 3.2, 0.1, -2.2, 5, 2.1, -16.7, 2.2, 3.3, 0.2, -3.7, -1.8, 1.5, 5.8]}
  stem: |-
    You are given:

    - The repair cost of 40 vehicles is regressed on age and an intercept.
    - The plot shows the residuals against the fitted values.

    *Figure.* 40 residuals against their fitted values. In five equal groups from left to right, each put in increasing order, the residuals are: -4.4, -2.8, -1.3, -0.4, 0.4, 1.4, 2.5, 5.2; then -4.9, -2.8, -1.2, -0.1, 0.5, 1.7, 3, 4.6; then -4.5, -2.3, -1.2, 0, 0.7, 2, 3.2, 5.4; then -3.8, -2.2, -0.7, 0.1, 1, 2.1, 3.2, 5; then -16.7, -3.7, -1.8, 0.2, 1.5, 2.2, 3.3, 5.8.

    Determine which conclusion the plot best supports.
  choices:
    A: The error variance falls as the mean rises
    B: The error variance rises with the mean
    C: The model fits well but for one outlier
    D: The assumptions of the model look sound
    E: The mean is not linear in the predictor
  answer: C
qq-plot:
  params: {scenario: quantiles, residuals: [-3.86, -2.19, -1.7, -1.43, -1.13, -1.03, -0.94, -0.84, -0.48, -0.4, -0.51, -0.17, -0.28, -0.26, -0.12, -0.05, 0.08, 0.09, 0.08, 0.22, 0.2, 0.33, 0.41, 0.39, 0.44, 0.49, 0.44, 0.55, 0.58, 0.57, 0.64, 0.64, 0.74, 0.79, 0.76, 0.87, 0.89, 0.92, 0.98, 1, 1.08, 1.17]}
  stem: |-
    You are given:

    - A linear model is fitted to the repair cost of 42 vehicles.
    - The figure is the normal Q–Q plot of its standardized residuals, with a line through the quartiles.

    *Figure.* Ordered residuals against normal quantiles, with a straight line. At seven quantiles, the heights of the point and of the line are: at -2.3, -3.9 and -1.6; at -1.6, -1.7 and -1.1; at -0.7, -0.4 and -0.4; at 0, 0.2 and 0.1; at 0.7, 0.6 and 0.6; at 1.6, 1 and 1.3; at 2.3, 1.2 and 1.9.

    Determine which conclusion the plot best supports.
  choices:
    A: The errors are skewed to the left
    B: Both tails are heavier than a normal's
    C: The errors are close to a normal distribution
    D: Both tails are lighter than a normal's
    E: The errors are skewed to the right
  answer: A
box-plots:
  params: {scenario: boxes, samples: [[29, 45, 55, 59, 63, 67, 71, 88, 105], [19, 26, 31, 42, 52, 61, 69, 74, 80], [26, 31, 38, 41, 43, 46, 49, 54, 58], [6, 14, 19, 21, 23, 25, 27, 35, 42], [27, 31, 36, 42, 46, 51, 57, 64, 71]]}
  stem: |-
    You are given:

    - The box plots show repair cost by territory.
    - The whiskers reach the smallest and largest values.

    *Figure.* Five box plots. From the bottom up, each has its five level lines at these heights. Urban: 29, 55, 63, 71, 105. Suburban: 19, 31, 52, 69, 80. Rural: 26, 38, 43, 49, 58. Coastal: 6, 19, 23, 27, 42. Mountain: 27, 36, 46, 57, 71.

    Determine which territory has the largest interquartile range.
  choices:
    A: Urban
    B: Suburban
    C: Rural
    D: Coastal
    E: Mountain
  answer: B
time-plot:
  params: {scenario: time, residuals: [6.7, -12.7, 13, -8.8, 15.9, -7.4, 3.4, -17.3, 13.5, -17.9, 16.2, -7.2, 4.1, -10.4, 6.1, -8.2, 6.4, -1.2, 9.7, -14.1, 0.8, -4.2, 8.4, -5.9, 16.8, -5.9, 14.3, -13.1, 8.7, -7.7, 1.3, -10.6, 12.2, -9, 5.7, 0.7, 11, -10.7, 0.7, -3.3]}
  stem: |-
    You are given:

    - A linear trend is fitted to the average repair cost of a portfolio of vehicles in each of 40 quarters.
    - The plot shows the residuals in time order.

    *Figure.* In time order, the residuals are 6.7, -12.7, 13, -8.8, 15.9, -7.4, 3.4, -17.3, 13.5, -17.9, 16.2, -7.2, 4.1, -10.4, 6.1, -8.2, 6.4, -1.2, 9.7, -14.1, 0.8, -4.2, 8.4, -5.9, 16.8, -5.9, 14.3, -13.1, 8.7, -7.7, 1.3, -10.6, 12.2, -9, 5.7, 0.7, 11, -10.7, 0.7, -3.3.

    Determine which conclusion the plot best supports.
  choices:
    A: The errors are uncorrelated, with constant variance
    B: Adjacent errors are negatively correlated
    C: The error variance rises as time passes
    D: Adjacent errors are positively correlated
    E: The error variance falls as time passes
  answer: B
statements:
  params: {scenario: statements, statements: [more-predictors, residual-sum-fallacy, correlated-errors-fallacy]}
  stem: |-
    Consider the following three statements.

    Each is about a linear model with an intercept, fitted by ordinary least squares.

    **I.** Adding a predictor never lowers \(R^2\), even if it is unrelated to the response.

    **II.** Residuals that add to 0 are evidence that the true relationship is linear.

    **III.** Where a trend is fitted to a long series whose errors are positively correlated, the usual confidence interval for the slope tends to be too wide.

    Determine which of these statements are true.
  choices:
    A: None of them
    B: I only
    C: II only
    D: I and II only
    E: II and III only
  answer: B
statements/residual-sum:
  stem: The residuals add to 0, even where the true relationship is curved.
  answer: true
statements/residual-sum-fallacy:
  stem: Residuals that add to 0 are evidence that the true relationship is linear.
  answer: false
statements/fitted-axis:
  stem: The sample correlation of the residuals with the fitted values is always 0.
  answer: true
statements/fitted-axis-fallacy:
  stem: The sample correlation of the residuals with the observed responses is always 0.
  answer: false
statements/leverage-sum:
  stem: With \(p\) slopes and \(n\) observations, the average leverage is \((p + 1)/n\).
  answer: true
statements/leverage-sum-fallacy:
  stem: The leverages of the observations add to 1, however many predictors there are.
  answer: false
statements/leverage-response:
  stem: An observation's leverage does not depend on its response.
  answer: true
statements/leverage-response-fallacy:
  stem: An observation's leverage rises as its response moves away from the fitted value.
  answer: false
statements/residual-variance:
  stem: Where the errors are independent with constant variance, a residual's variance is smaller the higher its leverage.
  answer: true
statements/residual-variance-fallacy:
  stem: Where the errors are independent with constant variance, the residuals always have constant variance too.
  answer: false
statements/influence:
  stem: An observation with high leverage can have a Cook's distance of 0.
  answer: true
statements/influence-fallacy:
  stem: The observation with the highest leverage always has the largest Cook's distance.
  answer: false
statements/more-predictors:
  stem: Adding a predictor never lowers \(R^2\), even if it is unrelated to the response.
  answer: true
statements/more-predictors-fallacy:
  stem: Adding a predictor that is unrelated to the response usually lowers \(R^2\).
  answer: false
statements/unequal-variance:
  stem: If the mean is modeled correctly but the error variance is not constant, the least squares coefficients are still unbiased.
  answer: true
statements/unequal-variance-fallacy:
  stem: Even if the mean is modeled correctly, an error variance that is not constant biases the least squares coefficients.
  answer: false
statements/correlated-errors:
  stem: Where a trend is fitted to a long series whose errors are positively correlated, the usual standard error of the slope tends to be too small.
  answer: true
statements/correlated-errors-fallacy:
  stem: Where a trend is fitted to a long series whose errors are positively correlated, the usual confidence interval for the slope tends to be too wide.
  answer: false
statements/collinearity:
  stem: Other things being equal, correlation between two predictors raises the standard errors of their coefficients.
  answer: true
statements/collinearity-fallacy:
  stem: Correlation between two predictors biases their least squares coefficients, even where the model is correct.
  answer: false
statements/units:
  stem: Changing the unit of a predictor, from miles to kilometers say, leaves its \(t\) statistic as it was.
  answer: true
statements/units-fallacy:
  stem: Changing the unit of a predictor, from miles to kilometers say, changes its \(t\) statistic.
  answer: false
