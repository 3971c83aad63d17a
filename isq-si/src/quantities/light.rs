//! Light and radiation (ISO 80000-7).

macro_rules! light {
    ([$next:ident $($rest:ident)*] $($blocks:tt)*) => { $next! { [$($rest)*] $($blocks)*
        #[module(isq)]
        quantities {
            extend Energy {
                /// Energy carried by electromagnetic waves.
                RadiantEnergy = RadiantFlux * Time,
                /// Energy of one photon.
                PhotonEnergy = Action * Frequency,
            },
            extend EnergyDensity {
                /// Radiant energy per volume.
                RadiantEnergyDensity = RadiantEnergy / Volume,
            },
            extend Power {
                /// Radiant energy per time.
                #[alias(RadiantPower)] RadiantFlux = Irradiance * Area,
            },
            extend PowerPerArea {
                /// Radiant flux falling on a surface, per area.
                Irradiance = Power / Area,
                /// Radiant flux leaving a surface, per area.
                RadiantExitance = Power / Area,
            },
            /// Radiant flux per solid angle.
            RadiantIntensity = Power / SolidAngle,
            /// Radiant intensity per projected area.
            Radiance = Power / (SolidAngle * Area),
            /// Irradiance per wavelength.
            SpectralIrradiance = PowerPerArea / Length,
            /// Radiance per wavelength.
            SpectralRadiance = Radiance / Length,
            /// Energy through or onto a surface, per area. Not in the standard.
            EnergyPerArea = Energy / Area {
                /// Irradiance summed over time.
                RadiantExposure = Irradiance * Time,
            },
            /// Visible light sent out per solid angle; a base quantity.
            #[dimension = "J"] LuminousIntensity,
            /// Radiant flux weighted by the eye's response.
            LuminousFlux = LuminousIntensity * SolidAngle,
            /// Luminous flux summed over time.
            LuminousEnergy = LuminousFlux * Time,
            /// Luminous intensity per projected area.
            Luminance = LuminousIntensity / Area,
            /// Luminous flux falling on a surface, per area.
            Illuminance = LuminousFlux / Area {
                /// Luminous flux leaving a surface, per area. Departs from the standard by being an
                /// illuminance, so that reflection gives one.
                LuminousExitance = LuminousFlux / Area,
            },
            /// Illuminance summed over time.
            LuminousExposure = Illuminance * Time,
            /// Luminous flux per power.
            LuminousEfficacy = LuminousFlux / Power,
            extend Length {
                /// Length from a lens or mirror to its focus.
                FocalLength = 1 / OpticalPower,
            },
            extend ReciprocalLength {
                /// How strongly a lens converges light.
                OpticalPower = 1 / Length,
            },
            extend AttenuationCoefficient {
                /// The part of attenuation that is due to absorption.
                AbsorptionCoefficient,
            },
            extend Temperature {
                /// Temperature of a black body of the same colour.
                #[alias(ColorTemperature)] ColourTemperature,
            },
            extend Count {
                /// Number of photons.
                PhotonNumber = Energy / PhotonEnergy,
            },
            extend Rate {
                /// Photons per time.
                PhotonFlux = PhotonNumber / Time,
            },
            extend Dimensionless {
                /// Speed of light in vacuum over its phase speed in a medium.
                RefractiveIndex = Speed / PhaseSpeed,
                /// Radiant exitance over that of a black body as hot.
                Emissivity,
                /// Share of the incident flux that is absorbed.
                Absorptance,
                /// Share of the incident flux that is reflected.
                Reflectance,
                /// Share of the incident flux that passes through.
                Transmittance,
                /// Decimal logarithm of the reciprocal of transmittance.
                Absorbance = MolarAbsorptionCoefficient * AmountConcentration * Length,
            },
        }
    } };
}
