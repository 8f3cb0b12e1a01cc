from assessments.models.applications import Application, Assessment, DesignFile, Finding, Job, Report, Revision, Status
from assessments.models.casework import Collaborator, Decision, Event, InformationRequest, Mail, Ruling
from assessments.models.councils import LibraryCondition, Timetable

__all__ = [
    "Application",
    "Assessment",
    "Collaborator",
    "Decision",
    "DesignFile",
    "Event",
    "Finding",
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
