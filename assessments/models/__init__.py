from assessments.models.applications import Application, Assessment, DesignFile, Finding, Revision, Status
from assessments.models.casework import Collaborator, Decision, Event, InformationRequest, Ruling
from assessments.models.councils import LibraryCondition, Timetable
from assessments.models.impact import Impact, ImpactChunk
from assessments.models.reports import Report

__all__ = [
    "Application",
    "Assessment",
    "Collaborator",
    "Decision",
    "DesignFile",
    "Event",
    "Finding",
    "Impact",
    "ImpactChunk",
    "InformationRequest",
    "LibraryCondition",
    "Report",
    "Revision",
    "Ruling",
    "Status",
    "Timetable",
]
