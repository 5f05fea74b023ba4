export { addCourse, adoptCourse, copyCourse, editCourse, removeCourse, removeDifferences } from './edits.js';
export { followRemovals } from './removed-courses.js';
export { setTask, setTasks } from './tasks.js';
