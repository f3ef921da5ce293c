<?xml version="1.0"?>
<Project xmlns="http://schemas.microsoft.com/project">
<StartDate>2027-03-01T08:00:00</StartDate><CalendarUID>1</CalendarUID><StatusDate>2027-03-02T17:00:00</StatusDate>
<Calendars><Calendar><UID>1</UID><Name>Site</Name>
<WeekDays><WeekDay><DayType>7</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay></WeekDays>
<Exceptions><Exception><TimePeriod><FromDate>2027-01-01T00:00:00</FromDate><ToDate>2027-06-30T23:59:00</ToDate></TimePeriod><Type>5</Type><MonthItem>8</MonthItem><MonthPosition>0</MonthPosition><DayWorking>0</DayWorking></Exception></Exceptions>
</Calendar><Calendar><UID>2</UID><BaseCalendarUID>1</BaseCalendarUID>
<WorkWeeks><WorkWeek><TimePeriod><FromDate>2027-03-08T00:00:00</FromDate><ToDate>2027-03-21T23:59:00</ToDate></TimePeriod><WeekDays><WeekDay><DayType>2</DayType><DayWorking>0</DayWorking></WeekDay></WeekDays></WorkWeek></WorkWeeks>
</Calendar></Calendars>
<Tasks>
<Task><UID>1</UID><Name>Dig</Name><OutlineLevel>1</OutlineLevel><Duration>PT28H0M0S</Duration><PercentComplete>50</PercentComplete><Cost>80000</Cost></Task>
<Task><UID>2</UID><Name>Yard &amp; gate</Name><OutlineLevel>1</OutlineLevel><FixedCost>5000</FixedCost><Deadline>2027-04-20T12:00:00</Deadline><PredecessorLink><PredecessorUID>1</PredecessorUID><Type>1</Type></PredecessorLink></Task>
<Task><UID>3</UID><Name>Pave</Name><OutlineLevel>2</OutlineLevel><Duration>PT20H30M0S</Duration><RemainingCost>90000</RemainingCost><ConstraintType>5</ConstraintType><ConstraintDate>2027-04-01T08:00:00</ConstraintDate><LevelingDelay>14400</LevelingDelay></Task>
<Task><UID>4</UID><Name>Cure</Name><OutlineLevel>2</OutlineLevel><Duration>PT72H0M0S</Duration><DurationFormat>8</DurationFormat><ConstraintType/><PredecessorLink><PredecessorUID>3</PredecessorUID><Type>0</Type><LinkLag>50</LinkLag><LagFormat>19</LagFormat></PredecessorLink></Task>
<Task><UID>5</UID><Name>Ready</Name><OutlineLevel>1</OutlineLevel><Duration>PT0H0M0S</Duration><PredecessorLink><PredecessorUID>2</PredecessorUID><Type>3</Type><LinkLag>9600</LinkLag></PredecessorLink></Task>
<Task><UID>6</UID><Name>Inspect</Name><Manual>1</Manual><OutlineLevel>1</OutlineLevel><Start>2027-03-28T08:00:00</Start><Finish>2027-03-28T17:00:00</Finish><PredecessorLink><PredecessorUID>5</PredecessorUID><Type>1</Type></PredecessorLink></Task>
</Tasks>
<Resources><Resource><UID>1</UID><Name>paver</Name><CalendarUID>2</CalendarUID><AvailabilityPeriods><AvailabilityPeriod><AvailableFrom>2027-03-04T00:00:00</AvailableFrom><AvailableTo>2027-05-01T23:59:00</AvailableTo><AvailableUnits>2</AvailableUnits></AvailabilityPeriod></AvailabilityPeriods></Resource></Resources>
<Assignments><Assignment><TaskUID>3</TaskUID><ResourceUID>1</ResourceUID><Start>2027-03-04T08:00:00</Start><Units>1</Units><TimephasedData><Type>1</Type></TimephasedData></Assignment></Assignments>
</Project>
