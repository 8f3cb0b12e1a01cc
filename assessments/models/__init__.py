from assessments.models.applications import Application, Assessment, DesignFile, Finding, Job, Report, Revision, Status
from assessments.models.casework import Collaborator, Decision, Event, InformationRequest, Mail, Ruling
from assessments.models.councils import LibraryCondition, Timetable
from assessments.models.impact import Impact, ImpactChunk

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
    "Job",
    "LibraryCondition",
    "Mail",
    "Report",
    "Revision",
    "Ruling",
    "Status",
    "Timetable",
]
