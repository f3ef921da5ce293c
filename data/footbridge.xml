<?xml version="1.0" encoding="UTF-8"?>
<Project xmlns="http://schemas.microsoft.com/project">
  <Name>Footbridge</Name><ScheduleFromStart>1</ScheduleFromStart><StartDate>2027-03-01T08:00:00</StartDate><CalendarUID>1</CalendarUID>
  <Calendars>
    <Calendar><UID>1</UID><Name>Site</Name><IsBaseCalendar>1</IsBaseCalendar>
      <WeekDays>
        <WeekDay><DayType>1</DayType><DayWorking>0</DayWorking></WeekDay>
        <WeekDay><DayType>2</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>3</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>4</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>5</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>6</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>7</DayType><DayWorking>0</DayWorking></WeekDay>
      </WeekDays>
      <Exceptions>
        <Exception><TimePeriod><FromDate>2027-03-26T00:00:00</FromDate><ToDate>2027-03-26T23:59:00</ToDate></TimePeriod><Type>1</Type><DayWorking>0</DayWorking></Exception>
        <Exception><TimePeriod><FromDate>2027-03-29T00:00:00</FromDate><ToDate>2027-03-29T23:59:00</ToDate></TimePeriod><Type>1</Type><DayWorking>0</DayWorking></Exception>
        <Exception><TimePeriod><FromDate>2027-05-03T00:00:00</FromDate><ToDate>2027-05-03T23:59:00</ToDate></TimePeriod><Type>1</Type><DayWorking>0</DayWorking></Exception>
        <Exception><TimePeriod><FromDate>2027-05-31T00:00:00</FromDate><ToDate>2027-05-31T23:59:00</ToDate></TimePeriod><Type>1</Type><DayWorking>0</DayWorking></Exception>
      </Exceptions>
    </Calendar>
    <Calendar><UID>2</UID><Name>Curing</Name><IsBaseCalendar>1</IsBaseCalendar>
      <WeekDays>
        <WeekDay><DayType>1</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>2</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>3</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>4</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>5</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>6</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
        <WeekDay><DayType>7</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>
      </WeekDays>
    </Calendar>
  </Calendars>
  <Tasks>
    <Task><UID>101</UID><ID>1</ID><Name>Preparation</Name><OutlineNumber>1</OutlineNumber><OutlineLevel>1</OutlineLevel><Start>2027-03-01T08:00:00</Start><Finish>2027-03-16T17:00:00</Finish><Milestone>0</Milestone><Summary>1</Summary></Task>
    <Task><UID>1</UID><ID>2</ID><Name>Set up site</Name><OutlineNumber>1.1</OutlineNumber><OutlineLevel>2</OutlineLevel>
      <Start>2027-03-01T08:00:00</Start><Finish>2027-03-04T17:00:00</Finish><Duration>PT32H0M0S</Duration><DurationFormat>7</DurationFormat>
      <Milestone>0</Milestone><FixedCost>600000</FixedCost><FixedCostAccrual>3</FixedCostAccrual><Cost>600000</Cost><RemainingCost>600000</RemainingCost>
    </Task>
    <Task><UID>2</UID><ID>3</ID><Name>Clear the banks</Name><OutlineNumber>1.2</OutlineNumber><OutlineLevel>2</OutlineLevel>
      <Start>2027-03-05T08:00:00</Start><Finish>2027-03-16T17:00:00</Finish><Duration>PT64H0M0S</Duration><DurationFormat>7</DurationFormat>
      <Milestone>0</Milestone><FixedCost>900000</FixedCost><FixedCostAccrual>3</FixedCostAccrual><Cost>900000</Cost><RemainingCost>900000</RemainingCost>
      <PredecessorLink><PredecessorUID>1</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task><UID>102</UID><ID>4</ID><Name>Foundations</Name><OutlineNumber>2</OutlineNumber><OutlineLevel>1</OutlineLevel><Start>2027-03-17T08:00:00</Start><Finish>2027-05-18T17:00:00</Finish><Milestone>0</Milestone><Summary>1</Summary></Task>
    <Task><UID>3</UID><ID>5</ID><Name>Drive piles, north</Name><OutlineNumber>2.1</OutlineNumber><OutlineLevel>2</OutlineLevel>
      <Start>2027-03-17T08:00:00</Start><Finish>2027-04-01T17:00:00</Finish><Duration>PT80H0M0S</Duration><DurationFormat>7</DurationFormat>
      <Milestone>0</Milestone><FixedCost>4200000</FixedCost><FixedCostAccrual>3</FixedCostAccrual><Cost>4200000</Cost><RemainingCost>4200000</RemainingCost>
      <PredecessorLink><PredecessorUID>2</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task><UID>4</UID><ID>6</ID><Name>Drive piles, south</Name><OutlineNumber>2.2</OutlineNumber><OutlineLevel>2</OutlineLevel>
      <Start>2027-04-02T08:00:00</Start><Finish>2027-04-15T17:00:00</Finish><Duration>PT80H0M0S</Duration><DurationFormat>7</DurationFormat>
      <Milestone>0</Milestone><FixedCost>4200000</FixedCost><FixedCostAccrual>3</FixedCostAccrual><Cost>4200000</Cost><RemainingCost>4200000</RemainingCost>
      <PredecessorLink><PredecessorUID>3</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task><UID>5</UID><ID>7</ID><Name>Cast abutments</Name><OutlineNumber>2.3</OutlineNumber><OutlineLevel>2</OutlineLevel>
      <Start>2027-04-16T08:00:00</Start><Finish>2027-05-04T17:00:00</Finish><Duration>PT96H0M0S</Duration><DurationFormat>7</DurationFormat>
      <Milestone>0</Milestone><FixedCost>5600000</FixedCost><FixedCostAccrual>3</FixedCostAccrual><Cost>5600000</Cost><RemainingCost>5600000</RemainingCost>
      <PredecessorLink><PredecessorUID>4</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task><UID>6</UID><ID>8</ID><Name>Cure abutments</Name><OutlineNumber>2.4</OutlineNumber><OutlineLevel>2</OutlineLevel>
      <Start>2027-05-05T08:00:00</Start><Finish>2027-05-18T17:00:00</Finish><Duration>PT112H0M0S</Duration><DurationFormat>7</DurationFormat>
      <Milestone>0</Milestone><FixedCost>0</FixedCost><FixedCostAccrual>3</FixedCostAccrual><Cost>0</Cost><RemainingCost>0</RemainingCost><CalendarUID>2</CalendarUID>
      <PredecessorLink><PredecessorUID>5</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task><UID>103</UID><ID>9</ID><Name>Span</Name><OutlineNumber>3</OutlineNumber><OutlineLevel>1</OutlineLevel><Start>2027-03-05T08:00:00</Start><Finish>2027-06-04T17:00:00</Finish><Milestone>0</Milestone><Summary>1</Summary></Task>
    <Task><UID>7</UID><ID>10</ID><Name>Fabricate the span</Name><OutlineNumber>3.1</OutlineNumber><OutlineLevel>2</OutlineLevel>
      <Start>2027-03-05T08:00:00</Start><Finish>2027-04-12T17:00:00</Finish><Duration>PT200H0M0S</Duration><DurationFormat>7</DurationFormat>
      <Milestone>0</Milestone><FixedCost>12000000</FixedCost><FixedCostAccrual>3</FixedCostAccrual><Cost>12000000</Cost><RemainingCost>12000000</RemainingCost>
      <PredecessorLink><PredecessorUID>1</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task><UID>8</UID><ID>11</ID><Name>Lift the span in</Name><OutlineNumber>3.2</OutlineNumber><OutlineLevel>2</OutlineLevel>
      <Start>2027-05-19T08:00:00</Start><Finish>2027-05-20T17:00:00</Finish><Duration>PT16H0M0S</Duration><DurationFormat>7</DurationFormat>
      <Milestone>0</Milestone><FixedCost>1800000</FixedCost><FixedCostAccrual>3</FixedCostAccrual><Cost>1800000</Cost><RemainingCost>1800000</RemainingCost>
      <PredecessorLink><PredecessorUID>6</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
      <PredecessorLink><PredecessorUID>7</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task><UID>9</UID><ID>12</ID><Name>Lay deck and rails</Name><OutlineNumber>3.3</OutlineNumber><OutlineLevel>2</OutlineLevel>
      <Start>2027-05-21T08:00:00</Start><Finish>2027-06-04T17:00:00</Finish><Duration>PT80H0M0S</Duration><DurationFormat>7</DurationFormat>
      <Milestone>0</Milestone><FixedCost>3400000</FixedCost><FixedCostAccrual>3</FixedCostAccrual><Cost>3400000</Cost><RemainingCost>3400000</RemainingCost>
      <PredecessorLink><PredecessorUID>8</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task><UID>104</UID><ID>13</ID><Name>Finishing</Name><OutlineNumber>4</OutlineNumber><OutlineLevel>1</OutlineLevel><Start>2027-03-24T08:00:00</Start><Finish>2027-06-04T17:00:00</Finish><Milestone>0</Milestone><Summary>1</Summary></Task>
    <Task><UID>10</UID><ID>14</ID><Name>Build approach paths</Name><OutlineNumber>4.1</OutlineNumber><OutlineLevel>2</OutlineLevel>
      <Start>2027-03-24T08:00:00</Start><Finish>2027-04-12T17:00:00</Finish><Duration>PT96H0M0S</Duration><DurationFormat>7</DurationFormat>
      <Milestone>0</Milestone><FixedCost>2800000</FixedCost><FixedCostAccrual>3</FixedCostAccrual><Cost>2800000</Cost><RemainingCost>2800000</RemainingCost>
      <PredecessorLink><PredecessorUID>3</PredecessorUID><Type>3</Type><LinkLag>24000</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task><UID>11</UID><ID>15</ID><Name>Install lighting</Name><OutlineNumber>4.2</OutlineNumber><OutlineLevel>2</OutlineLevel>
      <Start>2027-04-13T08:00:00</Start><Finish>2027-04-19T17:00:00</Finish><Duration>PT40H0M0S</Duration><DurationFormat>7</DurationFormat>
      <Milestone>0</Milestone><FixedCost>1600000</FixedCost><FixedCostAccrual>3</FixedCostAccrual><Cost>1600000</Cost><RemainingCost>1600000</RemainingCost>
      <PredecessorLink><PredecessorUID>10</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
    <Task><UID>12</UID><ID>16</ID><Name>Open the bridge</Name><OutlineNumber>4.3</OutlineNumber><OutlineLevel>2</OutlineLevel>
      <Start>2027-06-04T17:00:00</Start><Finish>2027-06-04T17:00:00</Finish><Duration>PT0H0M0S</Duration><DurationFormat>7</DurationFormat>
      <Milestone>1</Milestone><FixedCost>0</FixedCost><FixedCostAccrual>3</FixedCostAccrual><Cost>0</Cost><RemainingCost>0</RemainingCost><Deadline>2027-07-30T17:00:00</Deadline>
      <PredecessorLink><PredecessorUID>9</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
      <PredecessorLink><PredecessorUID>11</PredecessorUID><Type>1</Type><LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>
    </Task>
  </Tasks>
  <Resources>
    <Resource><UID>1</UID><ID>1</ID><Name>crew</Name><Type>1</Type><MaxUnits>6</MaxUnits></Resource>
  </Resources>
  <Assignments>
    <Assignment><UID>1</UID><TaskUID>1</TaskUID><ResourceUID>1</ResourceUID><Finish>2027-03-04T17:00:00</Finish><Start>2027-03-01T08:00:00</Start><Units>2</Units></Assignment>
    <Assignment><UID>2</UID><TaskUID>2</TaskUID><ResourceUID>1</ResourceUID><Finish>2027-03-16T17:00:00</Finish><Start>2027-03-05T08:00:00</Start><Units>3</Units></Assignment>
    <Assignment><UID>3</UID><TaskUID>3</TaskUID><ResourceUID>1</ResourceUID><Finish>2027-04-01T17:00:00</Finish><Start>2027-03-17T08:00:00</Start><Units>4</Units></Assignment>
    <Assignment><UID>4</UID><TaskUID>4</TaskUID><ResourceUID>1</ResourceUID><Finish>2027-04-15T17:00:00</Finish><Start>2027-04-02T08:00:00</Start><Units>4</Units></Assignment>
    <Assignment><UID>5</UID><TaskUID>5</TaskUID><ResourceUID>1</ResourceUID><Finish>2027-05-04T17:00:00</Finish><Start>2027-04-16T08:00:00</Start><Units>5</Units></Assignment>
    <Assignment><UID>6</UID><TaskUID>8</TaskUID><ResourceUID>1</ResourceUID><Finish>2027-05-20T17:00:00</Finish><Start>2027-05-19T08:00:00</Start><Units>6</Units></Assignment>
    <Assignment><UID>7</UID><TaskUID>9</TaskUID><ResourceUID>1</ResourceUID><Finish>2027-06-04T17:00:00</Finish><Start>2027-05-21T08:00:00</Start><Units>4</Units></Assignment>
    <Assignment><UID>8</UID><TaskUID>10</TaskUID><ResourceUID>1</ResourceUID><Finish>2027-04-12T17:00:00</Finish><Start>2027-03-24T08:00:00</Start><Units>3</Units></Assignment>
    <Assignment><UID>9</UID><TaskUID>11</TaskUID><ResourceUID>1</ResourceUID><Finish>2027-04-19T17:00:00</Finish><Start>2027-04-13T08:00:00</Start><Units>2</Units></Assignment>
  </Assignments>
</Project>
