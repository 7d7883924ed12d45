C     A caller written for SUPCRT92's water module needs no change:
C         gfortran old_style.f $(pkg-config --libs h2o92)
      PROGRAM OLD
      IMPLICIT NONE
      INTEGER SPECS(10)
      DOUBLE PRECISION STATES(4), PROPS(46)
      LOGICAL ERROR
      EXTERNAL H2O92
C     Degrees C, g/cm3, bar and cal/mol; formation properties; one phase
C     at given T and P.
      DATA SPECS /2, 2, 2, 5, 1, 0, 2, 1, 4, 0/
      DATA STATES /25.0D0, 1.0D0, 0.0D0, 0.0D0/

      CALL H2O92(SPECS, STATES, PROPS, ERROR)
      IF (ERROR) STOP 1
      WRITE (*, 10) STATES(3), PROPS(21)
   10 FORMAT ('25 C, 1 bar: density', F8.5,
     1        ' g/cm3, dielectric constant', F5.1)
      END
